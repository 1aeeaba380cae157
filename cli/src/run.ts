import { causeOf, errorCode, FileError } from "@nectar/files";
import type { CommandName } from "./arguments/commands.js";
import { parseCommandLine, type Arguments, type Request } from "./arguments/parse.js";
import { CommandError, describeOurFault, EXIT } from "./errors.js";
import { stderr, stdout } from "./output/streams.js";
import { describeFailure, printable } from "./output/wording.js";
import { displayPath } from "./paths.js";
import { VERSION } from "./version.js";

type Command = (args: Arguments) => Promise<number> | number;

/** Each command's code loads only when it runs. */
const LOADERS: Record<CommandName, () => Promise<Command>> = {
  new: async () => (await import("./commands/new.js")).create,
  dev: async () => (await import("./commands/dev.js")).dev,
  test: async () => (await import("./commands/test.js")).test,
  build: async () => (await import("./commands/build.js")).build,
  fmt: async () => (await import("./commands/fmt.js")).fmt,
  lint: async () => (await import("./commands/lint.js")).lint,
  check: async () => (await import("./commands/check.js")).check,
  lsp: async () => (await import("./commands/lsp.js")).lsp,
  init: async () => (await import("./commands/init.js")).init,
  add: async () => (await import("./commands/add.js")).add,
  install: async () => (await import("./commands/install.js")).install,
  setup: async () => (await import("./setup/index.js")).setup,
  completions: async () => (await import("./commands/completions.js")).completions,
};

/** Runs a command line and gives its exit code. It never rejects. */
export async function run(argv: readonly string[]): Promise<number> {
  try {
    const code = await dispatch(parseCommandLine(argv), argv);
    if (stdout.failure)
      throw new CommandError(`cannot write the output: ${causeOf(stdout.failure)}`);
    return code;
  } catch (error) {
    const [message = "", ...details] = describe(error).map(printable);
    stderr.write(`nectar: ${message}\n${details.map((line) => `  ${line}\n`).join("")}`);
    return EXIT.failure;
  }
}

async function dispatch(request: Request, argv: readonly string[]): Promise<number> {
  switch (request.kind) {
    case "version":
      stdout.write(`nectar ${VERSION}\n`);
      return EXIT.success;
    case "help":
      stdout.write((await import("./arguments/help.js")).help(request.command));
      return EXIT.success;
    case "nothing":
      stderr.write((await import("./arguments/help.js")).help(undefined));
      return EXIT.failure;
    case "compiler":
      return (await import("./commands/hand-over.js")).handOver(argv, request.command);
    case "shared": {
      const { whose } = await import("./arguments/whose.js");
      return dispatch(whose(request.command, request.rest, argv), argv);
    }
    case "emit":
      return (await import("./commands/emit.js")).emit(request.args);
    case "command":
      return (await LOADERS[request.command]())(request.args);
  }
}

function describe(error: unknown): string[] {
  if (error instanceof CommandError) return [error.message, ...error.details];
  if (error instanceof FileError) return [describeFailure(displayPath(error.path), error)];
  // The system's refusals and plain errors carry their own explanation.
  const explained = error instanceof Error && (error.constructor === Error || errorCode(error));
  return explained ? error.message.split("\n") : [describeOurFault(error)];
}
