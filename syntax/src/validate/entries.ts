import type { ConfigEntry, Node, NodeKind } from "../generated/nodes.js";
import { nearestName } from "../nearest.js";
import {
  ignored,
  insert,
  listed,
  quoted,
  replace,
  rewrite,
  syntaxError,
  unsupported,
} from "../report.js";
import { schemaOf, type Schema, type ValueKind } from "../schema.js";
import { spanOf } from "../span.js";
import { foreignWordAdvice } from "../foreign-words.js";
import { requireCommas, trailingComma, type Reporter } from "./check.js";

const is =
  (...kinds: NodeKind[]) =>
  (value: Node): boolean =>
    kinds.includes(value.kind);
const anything = (): boolean => true;

const VALUES: Record<ValueKind, readonly [expected: string, fits: (value: Node) => boolean]> = {
  expression: ["a value", anything],
  "optional expression": ["a value", anything],
  nothing: ["no value", () => false],
  string: ["a plain string", is("string")],
  integer: ["a whole number, written out", is("integer")],
  number: ["a number, written out", is("integer", "float")],
  boolean: ["`true` or `false`", is("boolean", "identifier")],
  name: ["a name", is("identifier")],
  strings: [
    "a list of plain strings",
    (value) => value.kind === "array_expression" && value.namedChildren.every(is("string")),
  ],
  point: [
    "two values, as in `(51.5, -0.1)`",
    (value) =>
      value.kind === "tuple_expression" &&
      value.namedChildren.length === 2 &&
      !trailingComma(value),
  ],
  "one token": [
    "a single name, number or string",
    (value) => value.children.length === 0 || is("boolean", "format_string")(value),
  ],
  permissions: ["`permissions { … }`", is("config_block")],
  "structured data": ["`Schema.Kind { … }`", is("structured_data")],
  auto: ["`auto`", ({ text }) => text === "auto"],
  "auto or manual": ["`auto` or `manual`", ({ text }) => text === "auto" || text === "manual"],
};

export function valueKindOf(entry: ConfigEntry): ValueKind | undefined {
  const schema = entry.parent?.kind === "member_list" ? schemaOf(entry.parent) : undefined;
  return schema?.keys.get(entry.key?.text ?? "") ?? schema?.otherKeys;
}

/** Reports a word that begins no member or entry of this body. */
export function reportUnknown(word: Node, schema: Schema, report: Reporter): void {
  const known = [...new Set([...schema.members, ...schema.keys.keys()])].filter(
    (name) => name !== "%",
  );
  const meant = nearestName(word.text, known);
  const hint = known.length > 0 ? `Expected ${listed(known)}.` : "Expected `key: value`.";
  const place = `${quoted(word.text)} cannot stand in \`${schema.name}\``;
  if (meant) {
    const fix = rewrite(`Write \`${meant}\``, replace(word, meant));
    report(syntaxError(word, `${place}; did you mean \`${meant}\`?`, { hint, fix }));
  } else if (word.text === "fn" && schema.name === "store") {
    const hasResult = word.parent?.kind === "function_item" && word.parent.return_type;
    const keyword = hasResult ? "computed" : "action";
    report(
      syntaxError(word, "a store has no `fn`; write `action`, or `computed` for a result", {
        hint,
        fix: rewrite(`Write \`${keyword}\``, replace(word, keyword)),
      }),
    );
  } else if (word.text === "let" && schema.name === "store") {
    const span = spanOf(word, word.parent?.token("mut") ?? word);
    const fix = rewrite("Write `signal`", replace(span, "signal"));
    report(syntaxError(word, "a store has no `let`; write `signal`", { hint, fix }));
  } else {
    const advice = foreignWordAdvice(word.text);
    const expected = known.length > 0 && known.length <= 6 ? `; expected ${listed(known)}` : "";
    report(
      advice
        ? syntaxError(word, advice)
        : syntaxError(word, place + expected, expected ? {} : { hint }),
    );
  }
}

const beginsMember = (word: string, { members }: Schema): boolean =>
  members.includes(word === "async" ? "fn" : word);

export function checkEntry(entry: ConfigEntry, schema: Schema, report: Reporter): void {
  const { key, value } = entry;
  if (!key) return;
  const kind =
    schema.keys.get(key.text) ?? (beginsMember(key.text, schema) ? undefined : schema.otherKeys);
  if (!kind) {
    if (schema.name === "page" && key.text === "render") {
      report(unsupported(key, "the compiler takes no `render:` entry; leave it out"));
    } else if (schema.name === "field" && ["min", "max", "custom"].includes(key.text)) {
      report(
        unsupported(
          key,
          `the compiler has no \`${key.text}\` rule; write \`validate: function_name\``,
        ),
      );
    } else if (beginsMember(key.text, schema)) {
      report(
        syntaxError(
          key,
          `\`${key.text}\` is not a \`key: value\` entry in \`${schema.name}\`; expected the rest of its declaration`,
        ),
      );
    } else if (value?.kind === "assignment_expression" && schema.members.includes("signal")) {
      const keyword = schema.members.includes("let") ? "let mut" : "signal";
      const fix = rewrite(`Add \`${keyword}\``, insert(key.start, `${keyword} `));
      report(syntaxError(key, `expected \`${keyword}\` before ${quoted(key.text)}`, { fix }));
    } else {
      reportUnknown(key, schema, report);
    }
    return;
  }
  const [expected, fits] = VALUES[kind];
  if (!value) {
    if (kind !== "nothing" && kind !== "optional expression") {
      report(syntaxError(key, `expected \`:\` and ${expected} after ${quoted(key.text)}`));
    }
  } else if (!fits(value)) {
    report(syntaxError(value, `${quoted(key.text)} takes ${expected}`));
  } else if (kind === "boolean" && value.kind === "identifier") {
    report(
      ignored(
        value,
        `the compiler reads ${quoted(value.text)} as \`false\`; write \`true\` or \`false\``,
      ),
    );
  } else if (schema.name === "permissions") {
    requireCommas(value, "string", report);
  }
}
