import { addMapping, GenMapping, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import { GENERATOR, generate, type Generator, type State } from "astring";
import type { Output } from "../compiled.js";
import type { js } from "./syntax.js";

type Printer = (this: Generator, node: js.Node, state: State) => void;

const base = GENERATOR as unknown as Record<string, Printer>;

/** Short enough to stay on one line. */
function isCompact({ properties }: js.ObjectExpression): boolean {
  const isSimple = (each: js.Property | js.SpreadElement): boolean =>
    each.type === "SpreadElement" || !/Function|Object/.test(each.value.type);
  return properties.length > 0 && properties.length <= 5 && properties.every(isSimple);
}

const printers: Record<string, Printer> = {
  ...base,
  CallExpression(node, state) {
    for (const { value } of node.leadingComments ?? []) state.write(`/*${value}*/ `);
    base.CallExpression?.call(this, node, state);
  },
  ObjectExpression(node, state) {
    if (node.type !== "ObjectExpression" || !isCompact(node)) {
      base.ObjectExpression?.call(this, node, state);
      return;
    }
    for (const [at, property] of node.properties.entries()) {
      state.write(at === 0 ? "{ " : ", ");
      printers[property.type]?.call(this, property, state);
    }
    state.write(" }");
  },
};

/** A variable that had to take a number, such as `total$1`. */
const RENAMED = /^(\w+)\$\d+$/;

/**
 * astring maps only names and literals. This maps the start of every node that has a position, but
 * nothing within one whose position is `null`. A renamed variable is mapped with its Nectar name.
 */
function mappingGenerator(
  onNode: (location: js.SourceLocation, state: State, name?: string) => void,
): Generator {
  let hidden = 0;
  let last: { readonly location: js.SourceLocation; readonly state: State } | undefined;
  let lastLine: number | undefined;
  const wrapped = Object.entries(printers).map(([type, print]): [string, Printer] => [
    type,
    function (node, state) {
      const name = node.type === "Identifier" ? RENAMED.exec(node.name)?.[1] : undefined;
      if (node.loc && hidden === 0) {
        [last, lastLine] = [{ location: node.loc, state }, state.line];
        onNode(node.loc, state, name);
      } else if (name && last?.state === state && lastLine === state.line) {
        onNode(last.location, state, name);
      }
      if (node.loc === null) hidden++;
      print.call(this, node, state);
      if (node.loc === null) hidden--;
    },
  ]);
  return Object.fromEntries(wrapped) as unknown as Generator;
}

/** Prints groups of statements with a blank line between them. */
export function print(
  groups: readonly (readonly js.Node[])[],
  sources: ReadonlyMap<string, string>,
): Output {
  const map = new GenMapping();
  const used = new Set<string>();
  let code = "";
  let firstLine = 0;
  const generator = mappingGenerator(({ source, start }, { line = 1, column = 0 }, name) => {
    if (typeof source !== "string") return;
    const mapping = { generated: { line: firstLine + line, column }, source, original: start };
    if (name === undefined) addMapping(map, mapping);
    else addMapping(map, { ...mapping, name });
    used.add(source);
  });
  // Given a map, astring counts lines and columns.
  const sourceMap = { file: "", addMapping: (): undefined => undefined };
  for (const body of groups) {
    if (body.length === 0) continue;
    const program = { type: "Program", body };
    const text = `${generate(program, { generator, sourceMap: sourceMap as never })}\n`;
    code += text;
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) firstLine++;
  }
  for (const source of used) setSourceContent(map, source, sources.get(source) ?? null);
  return { code, map: toEncodedMap(map) };
}
