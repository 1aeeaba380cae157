import { displaySignature, documentationOf, type NectarSymbol } from "@nectar/analysis";
import { type Node, type NodeOf, type Schema, touches } from "@nectar/syntax";
import { type Cursor, endsLine } from "./cursor.js";
import { BODY, type Candidate, escaped, Tier } from "./item.js";
import { meaningOf } from "./symbols.js";

/** The methods that the runtime calls by name. */
const HOOKS = new Map([
  ["component", ["init", "on_destroy", "load_more"]],
  ["form", ["on_submit"]],
  ["auth", ["on_login", "on_logout", "on_error"]],
  ["payment", ["on_success", "on_error"]],
  ["banking", ["on_success", "on_exit", "on_error"]],
  ["map", ["on_ready", "on_click"]],
  ["upload", ["on_progress", "on_complete", "on_error"]],
  ["miniprogram", ["onLaunch", "onShow", "onHide"]],
]);

/** The methods that a trait asks for, and an item's hooks. `fn` is `fn ` unless that is typed. */
export function methodStubs(
  cursor: Cursor,
  list: NodeOf<"member_list">,
  schema: Schema,
  fn: string,
): Candidate[] {
  if (!endsLine(cursor)) return [];
  const nameOf = (member: Node): string | undefined =>
    member.kind === "function_item" && member.name && !touches(member.name, cursor.offset)
      ? member.name.text
      : undefined;
  const written = new Set(list.children.map(nameOf));
  const stub = (name: string, signature: string, tier: Tier): Candidate => ({
    label: fn + name,
    kind: "method",
    detail: `fn${signature}`,
    text: `${fn}${name}${signature} {}`,
    snippet: `${fn}${name}${escaped(signature)} ${BODY}`,
    tier,
  });
  const hooks = (HOOKS.get(schema.name) ?? []).filter((name) => !written.has(name));
  const methods = traitMethods(cursor, list).filter(({ name }) => !written.has(name));
  return [
    ...methods.map((method) => {
      const node = method.declaration?.node;
      const hasDefault = node?.kind === "function_item" && node.body !== undefined;
      const candidate = stub(
        method.name,
        signatureOf(method),
        hasDefault ? Tier.near : Tier.expected,
      );
      return { ...candidate, documentation: documentationOf(method) };
    }),
    ...hooks.map((name) => stub(name, "(&mut self)", Tier.far)),
  ];
}

function traitMethods({ file, offset }: Cursor, { parent }: NodeOf<"member_list">): NectarSymbol[] {
  const name = parent?.kind === "impl_item" ? parent.trait?.text : undefined;
  const trait = name === undefined ? undefined : file.resolvePath([name], offset);
  return trait ? meaningOf(trait).members.filter(({ signature }) => signature !== undefined) : [];
}

/** As the trait wrote it, since a type that is not declared yet would display as `_`. */
function signatureOf({ declaration, signature }: NectarSymbol): string {
  const node = declaration?.node;
  if (node?.kind !== "function_item") return signature ? displaySignature(signature) : "()";
  const parameters = node.parameters?.namedChildren.map(({ text }) => text) ?? [];
  return `(${parameters.join(", ")})${node.return_type ? ` -> ${node.return_type.text}` : ""}`;
}
