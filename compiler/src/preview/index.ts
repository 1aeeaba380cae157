import type { Project } from "@nectar/analysis";
import type { Node } from "@nectar/syntax";
import type { CompileOptions, FileDiagnostic } from "../compiled.js";
import { printScript, wholeProgram } from "../js/index.js";
import * as b from "../js/syntax.js";
import { propTypesOf } from "../js/views/props.js";
import { referToView } from "../js/views/shared.js";
import { lowerProgram } from "../lower/index.js";
import { fieldsOf, type PropField } from "./fields.js";
import { guardLoops } from "./loops.js";

export interface CompiledPreview {
  /**
   * The body of a function of `require` and `$turn`, which each turn of a loop calls. It gives the
   * `component`, its `propTypes`, and the `singletons` to make first.
   */
  readonly script: string;
  readonly css: string;
  readonly fields: readonly PropField[];
}

/** Compiles one component of an error-free program to be shown alone, or gives the refusals. */
export function compilePreview(
  project: Project,
  path: string,
  component: Node,
  given: Pick<CompileOptions, "env" | "placeAttribute">,
): CompiledPreview | { readonly refusals: readonly FileDiagnostic[] } {
  const options: CompileOptions = { ...given, mode: "browser", development: true };
  const { program, diagnostics } = lowerProgram(project, path, options);
  const refusals = diagnostics.filter(({ severity }) => severity === "error");
  if (refusals.length > 0) return { refusals };
  const view = program.views.all.find(
    ({ at }) => at.path === path && at.offset === component.start,
  );
  if (!view?.item) throw new Error("this component cannot be shown alone");

  const module = wholeProgram(program, options);
  guardLoops(module.body);
  // A service, such as a channel, starts only if the component uses it.
  const singletons = ["theme", "store"].flatMap((kind) =>
    program.items.filter((item) => item.kind === kind).map((item) => module.refer(item)),
  );
  const result = b.object([
    ["component", referToView(module, view)],
    ["propTypes", propTypesOf(module, view)],
    ["singletons", b.array(singletons)],
  ]);
  const symbol = project.analyze(path)?.items.find((each) => each.declaration?.node === component);
  return {
    script: printScript(module, result).code,
    css: [...[...program.styles.values()].flat(), ...module.styles].join("\n"),
    fields: view.item.props.flatMap((prop) => {
      const node = symbol?.membersNamed(prop.name)[0]?.declaration?.node;
      return fieldsOf(prop, node && "value" in node ? node.value?.text : undefined);
    }),
  };
}
