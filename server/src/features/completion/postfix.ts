import { dereferenced, payloadOf, type Type } from "@nectar/analysis";
import { firstLeaf, leafBefore, type Node } from "@nectar/syntax";
import { type Cursor, endsLine } from "./cursor.js";
import { BODY, type Candidate, escaped, placeholder, Tier } from "./item.js";

/** `.match`, `.if`, `.for` and `.let`, which wrap the expression that begins a statement. */
export function postfixCandidates(cursor: Cursor, receiver: Node): Candidate[] {
  const { file, word, before } = cursor;
  const opener = leafBefore(firstLeaf(receiver));
  const beginsStatement = !!opener && ["{", "}", ";"].includes(opener.text) && isInBlock(receiver);
  if (!beginsStatement || before?.text !== "." || cursor.startsLine || !endsLine(cursor)) return [];

  const type = dereferenced(file.typeOf(receiver));
  const isUnknown = type.kind === "unknown";
  const value = escaped(receiver.text.replace(/\r?\n\s*/g, "\n\t"));
  const forms = {
    if: (isUnknown || (type.kind === "primitive" && type.name === "bool")) && `if ${value} ${BODY}`,
    for: (isUnknown || isIterable(type)) && `for \${1:item} in ${value} ${BODY}`,
    match: `match ${value} {\n${armsFor(type)}\n}`,
    let: `let \${1:name} = ${value};$0`,
  };
  return Object.entries(forms).flatMap(([label, snippet]): Candidate[] => {
    if (!snippet) return [];
    const detail =
      label === "let" ? "let name = …;" : `${label} ${label === "for" ? "item in " : ""}… {}`;
    const removes = { start: receiver.start, end: word.start };
    return [{ label, kind: "snippet", detail, snippet, removes, tier: Tier.rare }];
  });
}

function isInBlock(receiver: Node): boolean {
  let node = receiver;
  while (node.parent?.start === receiver.start) node = node.parent;
  return node.parent?.kind === "block";
}

function isIterable(type: Type): boolean {
  return (
    type.kind === "array" ||
    (type.kind === "named" && /^(?:Iterator|Range)$/.test(type.symbol.name))
  );
}

function armsFor(type: Type): string {
  const owner = type.kind === "named" ? type.symbol : undefined;
  const variants = owner?.members.filter(({ kind }) => kind === "variant") ?? [];
  if (!owner || variants.length === 0) return "\t${1:_} => $0,";
  const prefix = owner.isBuiltin ? "" : `${owner.name}::`;
  let stop = 0;
  const arms = variants.map(({ name, signature }) => {
    const binding = !payloadOf(type) ? "_" : name === "Err" ? "error" : "value";
    const payload = signature?.parameters.map(() => placeholder(++stop, binding)).join(", ");
    return `\t${prefix}${name}${payload ? `(${payload})` : ""} => ${placeholder(++stop, "{}")},`;
  });
  return arms.join("\n");
}
