import type { Project } from "@nectar/analysis";
import { isBody, parse, type SyntaxTree, walk } from "@nectar/syntax";
import type { CompiledModule, CompileOptions } from "./compiled.js";
import type { Program } from "./ir/program.js";
import { displayType } from "./ir/types.js";
import { emitModule } from "./js/index.js";
import { type Declared, declarationsOf, Linker } from "./js/module.js";
import { lowerFile } from "./lower/index.js";

/** A file's text without its bodies. */
function outlineOf({ root, text }: SyntaxTree): string {
  let [outline, from] = ["", 0];
  walk(root, (node) => {
    if (!isBody(node)) return true;
    outline += text.slice(from, node.start);
    from = node.end;
    return false;
  });
  return outline + text.slice(from);
}

/** What tells a declaration from the others, and all that a call of it relies on. */
function keyOf(declared: Declared): string {
  const { path } = declared.at;
  if ("nodes" in declared) return `${path} view ${declared.id}`;
  if (!("names" in declared)) return `${path} item ${displayType(declared.self.type)}`;
  const types = [...declared.parameters, { type: declared.returns }].map(({ type }) => type);
  return [path, ...declared.names, declared.returns.kind, ...types.map(displayType)].join(" ");
}

/** One file's module after an edit of its bodies, to go with the other modules of `before`. */
export function draftModule(
  project: Project,
  before: Program,
  options: CompileOptions,
  path: string,
): CompiledModule | undefined {
  const tree = project.treeOf(path);
  const oldText = before.sources.get(path);
  if (!tree || oldText === undefined || outlineOf(tree) !== outlineOf(parse(oldText)))
    return undefined;
  const { program, diagnostics } = lowerFile(project, before, options, path);
  const changesMore = [...program.changedTypes].some((type) => !before.changedTypes.has(type));
  if (changesMore || diagnostics.some(({ severity }) => severity === "error")) return undefined;

  const old = new Linker(before, options);
  const names = new Map(declarationsOf(before).map((each) => [keyOf(each), old.nameOf(each)]));
  const declared = declarationsOf(program);
  const countIn = (all: readonly Declared[]): number =>
    all.filter(({ at }) => at.path === path).length;
  const isSame =
    names.size === declarationsOf(before).length &&
    declared.every((each) => names.has(keyOf(each))) &&
    countIn(declared) === countIn(declarationsOf(before));
  if (!isSame) return undefined;
  const kept = { taken: names.values(), nameOf: (each: Declared) => names.get(keyOf(each)) };
  return emitModule(new Linker(program, options, kept), path);
}
