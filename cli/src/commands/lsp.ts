import { startServer } from "@nectar/server";
import { dependencyOptions } from "../arguments/dependencies.js";
import type { Arguments } from "../arguments/parse.js";
import { EXIT, type ExitCode } from "../errors.js";
import { VERSION } from "../version.js";
import { tuneEngineForLongRun } from "../work/engine.js";

/** Returns once the server is listening. The server ends the process. */
export async function lsp(args: Arguments): Promise<ExitCode> {
  tuneEngineForLongRun();
  await startServer({ version: VERSION, dependencies: dependencyOptions(args) });
  return EXIT.success;
}
