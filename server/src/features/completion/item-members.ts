import {
  memberWord,
  type Node,
  type NodeOf,
  type Schema,
  schemaOf,
  type ValueKind,
} from "@nectar/syntax";
import { type Cursor, endsLine, isBeingTyped } from "./cursor.js";
import { declaredCandidates } from "./declared.js";
import { expressionCandidates } from "./expressions.js";
import { BODY, type Candidate, keyword, keywords, Tier } from "./item.js";
import { modifierBefore } from "./items.js";
import { methodStubs } from "./method-stubs.js";

const VIEW = "{\n\t<div>$0</div>\n}";

/** What follows each word that begins a member. `form render` is its form in that kind of item. */
const FORMS: Readonly<Record<string, string>> = {
  let: "mut ${1:name}: ${2:i32} = ${3:0};",
  signal: "${1:name}: ${2:i32} = ${3:0};",
  fn: `\${1:name}(\${2:&mut self}) ${BODY}`,
  "impl fn": `\${1:name}(\${2:&self}) ${BODY}`,
  "trait fn": "${1:name}(${2:&self})$0;",
  render: VIEW,
  "form render": `render ${VIEW}`,
  skeleton: VIEW,
  layout: "{\n\t<main>$0<Outlet /></main>\n}",
  error_boundary:
    '{\n\tfallback {\n\t\t<p>"${1:Something went wrong}"</p>\n\t}\n\t{\n\t\t<div>$0</div>\n\t}\n}',
  "router transition": '"${1:fade}";',
  gesture: `\${1:name} ${BODY}`,
  chunk: '"${1:name}";',
  a11y: "${1:auto};",
  shortcut: '"${1:Cmd+K}" => ${2:handler};',
  action: `\${1:name}(&mut self$2) ${BODY}`,
  computed: `\${1:name}(&self) -> \${2:i32} ${BODY}`,
  effect: `\${1:name}(&self) ${BODY}`,
  selector: "${1:name}: ${2:value};",
  prompt: 'system = "$1";',
  tool: `\${1:name}($2) -> \${3:String} ${BODY}`,
  route: '"${1:/}" => ${2:Home},',
  fallback: "=> ${1:NotFound},",
  field: "${1:name}: ${2:String} " + BODY,
  on_connect: `fn() ${BODY}`,
  on_disconnect: `fn() ${BODY}`,
  on_message: `fn(\${1:message}: \${2:String}) ${BODY}`,
  provider: `"\${1:name}" ${BODY}`,
  store: `"\${1:name}" ${BODY}`,
  index: '"${1:name}" => "${2:field}",',
  query: '${1:name}: fetch("$2"),',
  mutation: '${1:name}: fetch("$2"),',
  ...Object.fromEntries(
    ["router", "spring", "keyframes", "stagger"].map((word) => [word, `\${1:Name} ${BODY}`]),
  ),
};

/** A second one would silently replace the first. */
const SINGLE = new Set(
  "render skeleton layout fallback meta manifest offline push router a11y chunk light dark prompt".split(
    " ",
  ),
);
const EVERYDAY = new Set("let signal fn render style action computed route field".split(" "));
/** Their functions cannot be `async`. */
const SYNCHRONOUS = new Set(["page", "agent", "trait"]);

const VALUES: Readonly<Record<ValueKind, string | undefined>> = {
  nothing: undefined,
  "optional expression": undefined,
  expression: "$1",
  name: "$1",
  "one token": "$1",
  string: '"$1"',
  integer: "${1:0}",
  number: "${1:1}",
  boolean: "${1:true}",
  strings: '["$1"]',
  point: "(${1:0.0}, ${2:0.0})",
  permissions: `permissions ${BODY}`,
  "structured data": `Schema.\${1:Article} ${BODY}`,
  auto: "auto",
  "auto or manual": "${1:auto}",
};

/** The usual keys of the blocks that take any. */
const CUSTOMARY_KEYS = new Map([
  ["meta", ["title", "description", "canonical", "og_image"]],
  ["manifest", ["name", "short_name", "start_url", "display", "theme_color", "background_color"]],
]);

/** Directly inside a component, a store, a configuration block and the like. */
export function itemMemberCandidates(cursor: Cursor, list: NodeOf<"member_list">): Candidate[] {
  const schema = schemaOf(list);
  if (!schema) return [];
  if (cursor.before?.text === "fn") return methodStubs(cursor, list, schema, "");
  const others = list.children.filter((member) => !isBeingTyped(cursor, member));
  const members = memberKeywords(schema, new Set(others.map(memberWord)));
  const modifier = modifierBefore(cursor);
  if (modifier) {
    const isFunction = ({ label }: Candidate): boolean =>
      /^(async )?(fn|action)$/.test(label) && !label.startsWith(modifier);
    return members.filter(isFunction);
  }
  return [
    ...methodStubs(cursor, list, schema, "fn "),
    ...keyCandidates(cursor, schema, others),
    ...members,
  ];
}

function memberKeywords(
  { name, members }: Schema,
  present: ReadonlySet<string | undefined>,
): Candidate[] {
  const candidates = members
    .filter((word) => !(SINGLE.has(word) && present.has(word)))
    .flatMap((word) => {
      if (word === "%") return { ...keyword("0%", `\${1:0}% ${BODY}`), kind: "snippet" as const };
      const snippet = `${word} ${FORMS[`${name} ${word}`] ?? FORMS[word] ?? BODY}`;
      const plain = keyword(word, snippet, EVERYDAY.has(word) ? Tier.near : Tier.usual);
      if (name === "form" && word === "render") return { ...plain, text: "render render" };
      const mayWait = word === "action" || (word === "fn" && !SYNCHRONOUS.has(name));
      return mayWait ? [plain, keyword(`async ${word}`, `async ${snippet}`)] : plain;
    });
  return name === "impl" ? [...candidates, keyword("pub")] : candidates;
}

function keyCandidates(cursor: Cursor, schema: Schema, others: readonly Node[]): Candidate[] {
  const written = new Set(
    others.map((each) => (each.kind === "config_entry" ? each.key?.text : undefined)),
  );
  const customary = (CUSTOMARY_KEYS.get(schema.name) ?? []).map((key) => [key, "string"] as const);
  return [...customary, ...schema.keys]
    .filter(([key]) => !written.has(key))
    .map(([label, kind]) => {
      const value = cursor.rest.startsWith(":") ? undefined : VALUES[kind];
      const candidate = { label, kind: "property", tier: Tier.near } as const;
      if (value === undefined) return candidate;
      const snippet = `${label}: ${value}${endsLine(cursor) ? "," : ""}`;
      return {
        ...candidate,
        detail: kind,
        text: `${label}: `,
        snippet,
        suggestsMore: kind === "name",
      };
    });
}

/** After `key:`. */
export function configValueCandidates(
  cursor: Cursor,
  { key, parent }: NodeOf<"config_entry">,
): Candidate[] {
  const schema = parent?.kind === "member_list" ? schemaOf(parent) : undefined;
  switch (schema?.keys.get(key?.text ?? "") ?? schema?.otherKeys) {
    case "expression":
    case "optional expression":
      return expressionCandidates(cursor);
    case "boolean":
      return keywords({ true: "", false: "" });
    case "auto":
      return [keyword("auto")];
    case "auto or manual":
      return keywords({ auto: "", manual: "" });
    case "permissions":
      return [keyword("permissions", VALUES.permissions)];
    case "structured data":
      return [keyword("Schema", VALUES["structured data"])];
    case "name":
      if (key?.text === "fallback") return declaredCandidates(cursor, "view");
      return declaredCandidates(cursor, key?.text === "animation" ? "animation" : "callback");
    default:
      return [];
  }
}
