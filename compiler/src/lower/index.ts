import type { NectarSymbol, Project } from "@nectar/analysis";
import { type Node, type NodeOf, spanOf, stringValue } from "@nectar/syntax";
import type { CompileOptions, FileDiagnostic } from "../compiled.js";
import { block } from "../ir/build.js";
import type { Expression } from "../ir/expressions.js";
import { isComponent, type Program, type Routine, type Test } from "../ir/program.js";
import { callSymbol } from "./calls.js";
import { frameOf } from "./context.js";
import { Lowering } from "./lowering.js";
import { lowerRoot, lowerUnreached } from "./roots.js";
import { lowerTest, routineOfFrame } from "./routines.js";
import { globalStylesOf } from "./services/styles.js";
import { isItem } from "./symbols.js";
import { addWatchers } from "./watchers.js";

export interface Lowered {
  readonly program: Program;
  readonly diagnostics: readonly FileDiagnostic[];
}

/** The typed form of all that the program's tests, or else its items and `main`, can reach. */
export function lowerProgram(project: Project, root: string, options: CompileOptions): Lowered {
  const lowering = new Lowering(project, root, options);
  const paths = [...new Set([root, ...project.programOf(root).paths])];
  const files = paths.filter((path) => project.analyze(path)).map((path) => lowering.fileAt(path));
  const declared = files.flatMap((file) => file.items);
  const isTest = options.mode === "test";
  const tests = isTest
    ? files.flatMap(({ path, tree }) => lowerTests(lowering, path, tree.root))
    : [];
  if (!isTest) lowering.views.addAll(declared);
  lowering.finish();
  if (isTest) addWatchers(lowering, declared);
  const start = isTest
    ? undefined
    : lowerStart(lowering, root, [...declared, ...selfStarters(lowering, root, paths)]);
  lowering.finish();
  if (options.keepsUnreached) lowerUnreached(lowering, declared);
  return finished(lowering, { root, tests, start });
}

/** What a program that was lowered `before` has from one file, and all that this reaches. */
export function lowerFile(
  project: Project,
  before: Program,
  options: CompileOptions,
  path: string,
): Lowered {
  const { root } = before;
  const lowering = new Lowering(project, root, options);
  lowering.copies.changedElsewhere = before.changedTypes;
  const file = lowering.fileAt(path);
  const reached = new Set(
    before.routines.filter(({ at }) => at.path === path).map(({ names }) => names.join(" ")),
  );
  for (const symbol of file.items.filter(({ typeParameters }) => typeParameters.length === 0)) {
    if (isItem(symbol)) lowering.itemOf(symbol);
    if (reached.has(symbol.name)) lowerRoot(lowering, symbol);
    const members = symbol.isDataType || isItem(symbol) ? symbol.members : [];
    for (const member of members)
      if (reached.has(`${symbol.name} ${member.name}`)) lowerRoot(lowering, member, symbol);
  }
  lowering.views.addAll(file.items);
  lowering.finish();
  return finished(lowering, { root, tests: [], start: undefined });
}

function finished(lowering: Lowering, roots: Pick<Program, "root" | "tests" | "start">): Lowered {
  const { copies, routines, items, diagnostics } = lowering;
  copies.dropUnobservable();
  const program: Program = {
    ...roots,
    sources: new Map(Array.from(lowering.files, ([path, file]) => [path, file.tree.text])),
    styles: new Map(Array.from(lowering.files, ([path, file]) => [path, globalStylesOf(file)])),
    routines,
    items,
    views: lowering.views.finish(),
    changedTypes: copies.changedTypes,
    changesInPlace: (type) => copies.changesInPlace(type),
  };
  return { program, diagnostics };
}

function* testsIn(container: Node): Generator<NodeOf<"test_item">> {
  for (const node of container.namedChildren) {
    if (node.kind === "test_item") yield node;
    else if (node.kind === "mod_item" && node.body) yield* testsIn(node.body);
  }
}

function lowerTests(lowering: Lowering, path: string, root: Node): Test[] {
  return Array.from(testsIn(root), (node) => {
    const routine = lowerTest(lowering.contextIn(path), node);
    lowering.routines.push(routine);
    return { name: node.title ? stringValue(node.title) : "", path, span: spanOf(node), routine };
  });
}

/** Those in files that only a tag or a route reaches. They work without any code that names them. */
function selfStarters(
  { files, project }: Lowering,
  root: string,
  loaded: readonly string[],
): NectarSymbol[] {
  const home = project.manifestFor(root);
  return [...files]
    .filter(([path]) => !loaded.includes(path) && project.manifestFor(path) === home)
    .flatMap(([, file]) => file.items)
    .filter(({ kind }) => kind === "theme" || kind === "channel" || kind === "miniprogram");
}

/** Themes come first, then the other singletons, then `main`. */
function lowerStart(
  lowering: Lowering,
  root: string,
  declared: readonly NectarSymbol[],
): Routine | undefined {
  const plain = declared.filter(({ typeParameters }) => typeParameters.length === 0);
  const singletons = plain
    .filter(isItem)
    .map((symbol) => lowering.itemOf(symbol))
    .filter((item) => !isComponent(item));
  singletons.sort((a, b) => Number(b.kind === "theme") - Number(a.kind === "theme"));
  const steps = singletons.map((item): Expression => ({
    kind: "instance",
    item,
    type: item.self.type,
  }));

  const functions = plain.filter(({ kind }) => kind === "function");
  for (const symbol of functions) if (symbol.isPublic) lowerRoot(lowering, symbol);
  const c = lowering.contextIn(root);
  c.frame = frameOf("function");
  const main = functions.find(
    ({ name, declaration }) => name === "main" && declaration?.node.parent === c.file.tree.root,
  );
  if (main?.declaration) steps.push(callSymbol(c, main.declaration.node, main, undefined, [], {}));
  if (steps.length === 0) return undefined;
  const routine = routineOfFrame(c, ["", "start"], c.file.tree.root, block(steps));
  lowering.routines.push(routine);
  return routine;
}
