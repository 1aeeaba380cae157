import { nearestName, type Node, type NodeOf, schemaOf, spanOf } from "@nectar/syntax";
import { listed, warning } from "../../model/findings.js";
import type { WarningCode } from "../../model/warnings.js";
import { lookUp, lookUpType } from "../../names/lookup.js";
import { mayBeUnseenItem } from "../../names/paths.js";
import { QUALIFIER } from "../../names/wanted.js";
import type { Checker } from "../checker.js";
import { stateNamed } from "../values.js";
import { misspelt, nearMiss, rewriting } from "./wording.js";

/** A list of parameters, or the fields of a literal. */
export function checkRepeats(c: Checker, list: Node | undefined): void {
  if (!list || list.children.length < 5) return;
  const isParameters = list.kind.endsWith("parameters");
  const code: WarningCode = isParameters ? "duplicate-parameter" : "duplicate-field";
  const seen = new Map<string, Node>();
  for (const part of list.children) {
    const name = part.kind === "pair" ? part.key : "name" in part ? part.name : undefined;
    const word = name?.text.replace(/^"|"$/g, "");
    if (!name || !word || word === "_") continue;
    const first = seen.get(word);
    if (!first) {
      seen.set(word, name);
      continue;
    }
    const message = isParameters
      ? `two parameters are named \`${word}\``
      : `the field \`${word}\` is given twice`;
    c.warn(code, name, message, () => ({
      related: [{ span: spanOf(first), message: "the first is here" }],
    }));
  }
}

/** The `A` of `A.B { … }`, which has a meaning only as `Schema`. */
export function checkQualifier(c: Checker, node: NodeOf<"struct_expression">): void {
  const { qualifier, name } = node;
  if (qualifier?.kind !== "identifier" || !name) return;
  const { module } = c.site;
  const { text } = qualifier;
  if (/^schema$/i.test(text) || c.localNamed(text) || stateNamed(c, text)) return;
  if (lookUp(text, module, QUALIFIER) || mayBeUnseenItem(module)) return;
  const message = `cannot find \`${text}\``;
  if (nearestName(text, ["Schema"]) !== undefined) {
    c.report(misspelt("unknown-qualifier", () => qualifier, message, "Schema"));
    return;
  }
  const isStruct = lookUpType(name.text, module) !== undefined;
  c.warn("unknown-qualifier", qualifier, message, () =>
    isStruct
      ? rewriting(`Remove \`${text}.\``, { start: qualifier.start, end: name.start }, "")
      : { hint: "only `Schema.` may stand before the name of a literal" },
  );
}

/** The usual keys of the blocks that pass any key on. */
const USUAL_KEYS = new Map([
  [
    "meta",
    "title description canonical keywords author robots viewport og_title og_description og_image " +
      "og_type og_url og_site_name",
  ],
  [
    "manifest",
    "name short_name description start_url scope display orientation theme_color " +
      "background_color icons icon lang dir id categories",
  ],
]);

/** The parser reports a key that its block refuses. These are the ones that it lets through. */
export function checkKey(c: Checker, { key, parent }: NodeOf<"config_entry">): void {
  const schema = parent?.kind === "member_list" ? schemaOf(parent) : undefined;
  if (!key || !schema?.otherKeys || schema.keys.has(key.text)) return;
  const known = [...schema.keys.keys(), ...(USUAL_KEYS.get(schema.name)?.split(" ") ?? [])];
  if (known.includes(key.text)) return;
  const isIgnored = schema.otherKeys === "one token";
  const meant = isIgnored ? nearestName(key.text, known) : nearMiss(key.text, known);
  const message = `\`${schema.name}\` has no setting \`${key.text}\``;
  if (meant !== undefined) c.report(misspelt("unknown-setting", () => key, message, meant));
  else if (isIgnored)
    c.warn("unknown-setting", key, message, () => ({ hint: `it takes ${listed(known)}` }));
}

/** The entries beside it may be units of their own, so they are read on report. */
export function checkRepeatedKey(c: Checker, entry: NodeOf<"config_entry">): void {
  const { key } = entry;
  // There may be several of these.
  if (!key || key.text === "structured_data" || key.text === "index") return;
  c.report(() => {
    const first = entry.parent?.children.find(
      (each) => each.kind === "config_entry" && each.key?.text === key.text,
    );
    if (!first || first === entry) return undefined;
    return warning("duplicate-field", key, `\`${key.text}\` is given twice`, {
      related: [{ span: spanOf(first), message: "the first is here" }],
    });
  });
}
