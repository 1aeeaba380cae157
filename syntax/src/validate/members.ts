import type { MemberList, Node, RenderBlock } from "../generated/nodes.js";
import { insert, needless, replace, rewrite, syntaxError, unsupported } from "../report.js";
import { memberWord, schemaOf, type Schema } from "../schema.js";
import { firstLeaf } from "../walk.js";
import type { Checks, Reporter } from "./check.js";
import { checkEntry, reportUnknown } from "./entries.js";
import { checkBeforeBrace } from "./expressions.js";

/** The separator that may follow a member. None is ever required. */
function separatorAfter(member: Node | undefined): string | undefined {
  switch (member?.kind) {
    case "config_entry":
    case "route":
    case "fallback_route":
    case "cache_operation":
    case "table_index":
      return ",";
    case "config_block":
      return ["provider", "light", "dark"].includes(member.key?.text ?? "") ? "," : undefined;
    case "route_transition":
    case "form_field":
    case "selector_declaration":
    case "chunk_declaration":
    case "a11y_declaration":
      return ";";
    case "shortcut":
      return member.value ? ";" : undefined;
    default:
      return undefined;
  }
}

function checkSeparator(
  separator: Node,
  before: Node | undefined,
  schema: Schema,
  report: Reporter,
): void {
  const { text } = separator;
  const allowed = separatorAfter(before);
  if (text === allowed || schema.name === "keyframes") return;
  if (!allowed) return report(needless(separator, text, `no \`${text}\` belongs here`));
  const fix = rewrite(`Write \`${allowed}\``, replace(separator, allowed));
  report(syntaxError(separator, `expected \`${allowed}\`, found \`${text}\``, { fix }));
}

/** Reports a member that the documentation shows, and returns whether it was one. */
function checkDocumented(keyword: Node, schema: Schema, report: Reporter): boolean {
  const meant = { state: "signal", styles: "style" }[keyword.text];
  if (typeof meant === "string" && schema.members.includes(meant)) {
    const fix = rewrite(`Write \`${meant}\``, replace(keyword, meant));
    report(
      unsupported(keyword, `the compiler has no \`${keyword.text}\`; write \`${meant}\``, { fix }),
    );
  } else if (keyword.text === "schema" && schema.name === "page") {
    report(
      unsupported(
        keyword,
        "the compiler has no `schema` block; write `meta { structured_data: Schema.Kind { … } }`",
      ),
    );
  } else if (keyword.text === "permissions" && schema.name === "embed") {
    report(
      unsupported(
        keyword,
        "the compiler needs the word twice in an embed; write `permissions: permissions { network: […] }`",
      ),
    );
  } else {
    return false;
  }
  return true;
}

/** Words that begin two different members, of which each body takes one. */
function hasExpectedShape(member: Node, word: string, schema: Schema): boolean {
  if (word === "transition")
    return (member.kind === "route_transition") === (schema.name === "router");
  return (
    member.kind !== "config_block" ||
    !["provider", "store"].includes(word) ||
    member.label !== undefined
  );
}

function checkPlace(member: Node, schema: Schema, report: Reporter): void {
  if (member.kind === "config_entry") return checkEntry(member, schema, report);
  const word = memberWord(member) ?? "";
  if (schema.members.includes(word) && hasExpectedShape(member, word, schema)) return;
  const keyword = member.children.find(({ field }) => field === "keyword") ?? firstLeaf(member);
  if (schema.name === "keyframes" && (word === "from" || word === "to")) {
    const offset = word === "from" ? "0%" : "100%";
    const fix = rewrite(`Write \`${offset}\``, replace(keyword, offset));
    report(syntaxError(keyword, `a frame is a percentage; write \`${offset}\``, { fix }));
  } else if (!checkDocumented(keyword, schema, report)) {
    reportUnknown(keyword, schema, report);
  }
}

function checkMembers(list: MemberList, report: Reporter): void {
  const schema = schemaOf(list);
  if (!schema) return;
  const { children } = list;
  // What follows a stray word on its line is part of the same mistake.
  const reportStray: Reporter = (diagnostic) => report(diagnostic, diagnostic.severity === "error");
  for (let i = 1; i < children.length - 1; i++) {
    const member = children[i] as Node;
    if (member.kind === "token") checkSeparator(member, children[i - 1], schema, report);
    else checkPlace(member, schema, member.kind === "config_entry" ? reportStray : report);
  }
}

function checkRenderWord(node: RenderBlock, report: Reporter): void {
  const [keyword, second] = node.children;
  const doubled = second?.kind === "token";
  const inForm = node.parent?.parent?.kind === "form_item" && keyword?.text === "render";
  if (doubled && !inForm) {
    report(needless(second, "render", "only a form writes `render` twice"));
  } else if (inForm && !doubled) {
    const fix = rewrite("Write `render render`", insert(keyword.end, " render"));
    report(
      unsupported(
        keyword,
        "the compiler needs the word twice in a form; write `render render { … }`",
        { fix },
      ),
    );
  }
}

export const MEMBER_CHECKS: Checks = {
  member_list: checkMembers,
  render_block: checkRenderWord,
  cache_operation({ keyword, value, result, body }, report) {
    if (body && !result) checkBeforeBrace(value, report);
    if (result && keyword?.text === "mutation") {
      report(syntaxError(result, "a mutation has no result type; only a `query` takes `->`"));
    }
  },
  structured_data({ qualifier }, report) {
    if (qualifier && qualifier.text !== "Schema" && qualifier.text !== "schema") {
      report(syntaxError(qualifier, "expected `Schema` before the `.`"));
    }
  },
};
