import { dereferenced, payloadOf, type Type } from "@nectar/analysis";
import { firstLeaf, leafBefore, type Node, type NodeOf } from "@nectar/syntax";
import { type Cursor, endsLine } from "./cursor.js";
import { BODY, type Candidate, escaped, placeholder, Tier } from "./item.js";

const BOOL: Type = { kind: "primitive", name: "bool", flexible: false };

const DETAILS = {
  if: "if … {}",
  for: "for item in … {}",
  match: "match … {}",
  let: "let name = …;",
};

/** `.match`, `.if`, `.for` and `.let`, which wrap the expression before them. */
export function postfixCandidates(cursor: Cursor, receiver: Node): Candidate[] {
  const { file, word, before, rest } = cursor;
  const isLast = endsLine(cursor) || rest.startsWith(";");
  if (before?.text !== "." || cursor.startsLine || !isLast) return [];
  const subject = subjectEndingIn(receiver);
  const place = placeOf(subject);
  if (!place || (place !== "value" && !endsLine(cursor))) return [];

  const type = subject === receiver ? dereferenced(file.typeOf(receiver)) : BOOL;
  const isUnknown = type.kind === "unknown";
  const text = file.tree.text.slice(subject.start, receiver.end);
  const value = escaped(text.replace(/\r?\n\s*/g, "\n\t"));
  const isBool = isUnknown || (type.kind === "primitive" && type.name === "bool");
  const body = place === "value" ? "{ $1 } else { $0 }" : BODY;
  const forms = {
    if: isBool && `if ${value} ${body}`,
    for:
      place !== "value" && (isUnknown || isIterable(type)) && `for \${1:item} in ${value} ${BODY}`,
    match: `match ${value} {\n${armsFor(type, place === "template" ? '""' : "{}")}\n}`,
    let: place === "statement" && `let \${1:name} = ${value};$0`,
  };
  const removes = { start: subject.start, end: word.start };
  return (["if", "for", "match", "let"] as const).flatMap((label): Candidate[] => {
    const snippet = forms[label];
    const detail = DETAILS[label];
    return snippet ? [{ label, kind: "snippet", detail, snippet, removes, tier: Tier.rare }] : [];
  });
}

/** The whole condition in `!done.if` and `n > 0.if`, or else the receiver. */
function subjectEndingIn(receiver: Node): Node {
  let subject = receiver;
  for (let node = receiver.parent; node?.kind.endsWith("_expression"); node = node.parent) {
    // What begins with the receiver may be the next line, which the parser has joined to it.
    if (node.start === receiver.start) continue;
    if (!isOperation(node)) break;
    if (/^(?:!|&&|\|\||[=!]=|[<>]=?)$/.test(node.operator?.text ?? "")) subject = node;
  }
  return subject;
}

function isOperation(node: Node): node is NodeOf<"unary_expression" | "binary_expression"> {
  return node.kind === "unary_expression" || node.kind === "binary_expression";
}

function placeOf(subject: Node): "statement" | "template" | "value" | undefined {
  const opener = leafBefore(firstLeaf(subject));
  let node = subject;
  while (node.parent?.start === subject.start) node = node.parent;
  const { parent } = node;
  if (parent?.kind === "block") return /^[{};]$/.test(opener?.text ?? "") ? "statement" : undefined;
  if (parent?.kind === "interpolation") {
    return parent.parent?.kind === "attribute" ? "value" : "template";
  }
  return parent?.kind === "let_declaration" || parent?.kind === "return_statement"
    ? "value"
    : undefined;
}

function isIterable(type: Type): boolean {
  return (
    type.kind === "array" ||
    (type.kind === "named" && /^(?:Iterator|Range)$/.test(type.symbol.name))
  );
}

function armsFor(type: Type, body: string): string {
  const owner = type.kind === "named" ? type.symbol : undefined;
  const variants = owner?.members.filter(({ kind }) => kind === "variant") ?? [];
  if (!owner || variants.length === 0) return "\t${1:_} => $0,";
  const prefix = owner.isBuiltin ? "" : `${owner.name}::`;
  let stop = 0;
  const arms = variants.map(({ name, signature }) => {
    const binding = !payloadOf(type) ? "_" : name === "Err" ? "error" : "value";
    const payload = signature?.parameters.map(() => placeholder(++stop, binding)).join(", ");
    return `\t${prefix}${name}${payload ? `(${payload})` : ""} => ${placeholder(++stop, body)},`;
  });
  return arms.join("\n");
}
