// Turns node-types.json into TypeScript, so that a change to the grammar is a type error.

const typeName = (kind) => kind.replace(/(?:^|_)+(\w)/g, (_, letter) => letter.toUpperCase());
const SUPERTYPE_NAMES = { _type: "TypeNode" };
const nameOf = ({ type, named }) => (named ? (SUPERTYPE_NAMES[type] ?? typeName(type)) : "Token");
const union = (types) => [...new Set(types.map(nameOf))].join(" | ") || "never";

function declaration(node) {
  if (node.subtypes) return `export type ${nameOf(node)} = ${union(node.subtypes)};`;
  const fields = Object.entries(node.fields ?? {});
  const children = [...fields.flatMap(([, { types }]) => types), ...(node.children?.types ?? [])];
  return [
    `export interface ${nameOf(node)} extends NodeBase {`,
    `  readonly kind: "${node.type}";`,
    ...fields.map(([name, { types }]) => `  readonly ${name}: ${union(types)} | undefined;`),
    `  readonly namedChildren: readonly (${union(children.filter(({ named }) => named))})[];`,
    "}",
  ].join("\n");
}

export function nodeTypesModule(nodeTypes) {
  const declared = nodeTypes.filter(({ named, type }) => named && !type.endsWith("_comment"));
  declared.push({ type: "token", named: true });
  const kinds = declared.filter(({ subtypes }) => !subtypes);
  const fields = new Set(kinds.flatMap((node) => Object.keys(node.fields ?? {})));
  return `${[
    "// Generated from the grammar by `npm run generate`. Do not edit.",
    'import type { NodeBase } from "../node.js";',
    `export const FIELD_NAMES = ${JSON.stringify([...fields].sort())} as const;`,
    `export type Node =\n${kinds.map((node) => `  | ${nameOf(node)}`).join("\n")};`,
    'export type NodeKind = Node["kind"];',
    "export type NodeOf<K extends NodeKind> = Extract<Node, { kind: K }>;",
    ...declared.map(declaration),
  ].join("\n\n")}\n`;
}
