import { enclosing, isCapitalised, type Node, type NodeOf, stringValue } from "@nectar/syntax";
import { counted, type Details } from "../../model/findings.js";
import { lookUp } from "../../names/lookup.js";
import { FUNCTION } from "../../names/wanted.js";
import type { Checker } from "../checker.js";
import { stateNamed } from "../values.js";
import { isInsideTag } from "./html.js";
import { rewriting } from "./wording.js";

const SPEC = String.raw`(?::(?:[^{}]?[<^>])?\+?\d*(?:\.\d+)?[xXb?]?)?`;
const EMPTY_HOLE = new RegExp(String.raw`\{${SPEC}\}`, "g");
const HOLE_OR_ESCAPE = new RegExp(String.raw`\{\{|\}\}|\{${SPEC}\}`, "g");
const PLACE = String.raw`[A-Za-z_]\w*(?:(?:\.|::)\w+|\([\w., ]*\)|\[[\w.]+\])*`;
/** In braces a name with its fields, calls and indexes, or arithmetic that begins with one. */
const NAMED_HOLE = new RegExp(
  String.raw`\{(${PLACE})(?:(?: - | ?[+*/%] ?)(?:${PLACE}|[\d.]+))*(${SPEC})\}`,
  "g",
);

/** The methods that look for a text, whose braces are then meant. */
const SEARCHES = /^(?:replace\w*|contains|starts_with|ends_with|index_of|split|find)$/;

type Call = NodeOf<"call_expression" | "macro_call">;

function callStartingWith(node: Node): Call | undefined {
  const call = node.parent?.kind === "arguments" ? node.parent.parent : undefined;
  const isCall = call?.kind === "call_expression" || call?.kind === "macro_call";
  return isCall && node.parent?.children[1] === node ? call : undefined;
}

/** The reference compiler takes only a plain string there. */
function isAssertionMessage(node: Node): boolean {
  const call = node.parent?.parent;
  if (call?.kind !== "call_expression") return false;
  const index = ["assert", "assert_eq"].indexOf(call.callee?.text ?? "");
  return index >= 0 && call.arguments?.namedChildren[index + 1] === node;
}

function calleeOf(call: Call | undefined): Node | undefined {
  return call?.kind === "macro_call" ? call.name : call?.callee;
}

/** Whether the call fills the `{}` of its first argument. */
function isFormatting(c: Checker, call: Call): boolean {
  const callee = calleeOf(call);
  const name = callee?.kind === "identifier" ? callee.text : "";
  const count = call.arguments?.namedChildren.length ?? 0;
  // The console's functions also print values side by side, as a browser's do.
  const fills = /^console_/.test(name)
    ? count > 1 && (call.arguments?.namedChildren[0]?.text.includes("{}") ?? false)
    : name === "format" || (/^print(?:ln)?$/.test(name) && count > 1);
  if (!fills) return false;
  const isHidden = c.localNamed(name) ?? c.site.owner?.membersNamed(name).find((m) => !m.isBuiltin);
  return !isHidden && lookUp(name, c.site.module, FUNCTION)?.symbol.isBuiltin === true;
}

/** A plain string in code. */
export function checkLiteral(c: Checker, node: Node): void {
  const call = callStartingWith(node);
  if (call && isFormatting(c, call)) checkFormat(c, call, node);
  else checkText(c, node);
}

function checkFormat(c: Checker, call: Call, template: Node): void {
  const text = stringValue(template);
  const found = text.match(text.includes("{{") ? HOLE_OR_ESCAPE : EMPTY_HOLE) ?? [];
  const holes = found.filter((each) => each !== "{{" && each !== "}}").length;
  const given = (call.arguments?.namedChildren.length ?? 1) - 1;
  const hole = forgottenHoleIn(c, template, text.replace(EMPTY_HOLE, ""));
  if (hole !== undefined && holes === given) {
    c.warn("missing-f-prefix", template, `\`format\` fills only \`{}\`, not \`${hole}\``, () =>
      given === 0 && !hasSpec(text)
        ? rewriting("Write an f-string", call, `f${template.text}`)
        : { hint: "write `{}`, and pass the value as an argument" },
    );
  } else if (holes !== given) {
    const follow = given === 1 ? "follows" : "follow";
    const message = `this text has ${counted(holes, "hole")}, but ${counted(given, "argument")} ${follow}`;
    c.warn("format-arguments", template, message, (): Details => ({
      hint: /\{\w+\}/.test(text)
        ? "a hole is `{}`, with no name or number in it"
        : "each `{}` takes one argument",
    }));
  }
}

/** Any string that is used as it is written: in code, as a child or as an attribute's value. */
export function checkText(c: Checker, node: Node): void {
  const { text, parent } = node;
  const hole = forgottenHoleIn(c, node, text);
  if (hole === undefined) return;
  const isMarkup =
    parent?.kind === "attribute" || /^(?:element|template_)/.test(parent?.kind ?? "");
  const isArm = parent?.kind === "template_match_arm";
  c.warn("missing-f-prefix", node, `\`${hole}\` is plain text, since this is no f-string`, () => {
    if (hasSpec(text)) return { hint: 'only `format` takes a specifier: `format("{:.2}", value)`' };
    if (isAssertionMessage(node)) return { hint: "the message of an assertion cannot be one" };
    const isWhole = parent?.kind === "attribute" && text === `"${hole}"`;
    const markup = isWhole ? hole : `{f${text}}`;
    const written = isArm ? `{ ${markup} }` : isMarkup ? markup : `f${text}`;
    return rewriting(isWhole ? "Remove the quotes" : "Add the `f`", node, written);
  });
}

function hasSpec(text: string): boolean {
  return [...text.matchAll(NAMED_HOLE)].some(([, , spec]) => spec !== "");
}

/** The first hole of a text whose braces all hold something that is in scope. */
function forgottenHoleIn(c: Checker, node: Node, text: string): string | undefined {
  if (!text.includes("{") || /[{}]/.test(text.replace(NAMED_HOLE, ""))) return undefined;
  const holes = [...text.matchAll(NAMED_HOLE)];
  const isInScope = ([, place = ""]: RegExpMatchArray): boolean => {
    const [, name = "", rest = ""] = /^(\w+)(.*)/.exec(place) ?? [];
    if (name === "self") {
      const member = /^\.(\w+)/.exec(rest)?.[1] ?? "";
      return (c.site.owner?.membersNamed(member).length ?? 0) > 0;
    }
    if (/^(?:::|\()/.test(rest) || (isCapitalised(name) && rest !== ""))
      return c.program.itemsNamed(name).length > 0;
    return (c.localNamed(name) ?? stateNamed(c, name)) !== undefined;
  };
  const first = holes[0]?.[0];
  return first !== undefined && holes.every(isInScope) && !isMeant(node, first) ? first : undefined;
}

const SAMPLE = /(?<![a-z])(?:code|snippet|syntax)(?![a-z])|Code(?![a-z])|Snippet/;

/** Source text by its looks, or by the name or class of a tag around it. */
function isSample(node: Node): boolean {
  if (/\bf\\"/.test(node.text)) return true;
  // In an attribute only its own name counts: `<Code title="{name}">` is still a slip.
  const attribute = enclosing(node, "attribute");
  if (attribute) return SAMPLE.test(attribute.name?.text ?? "");
  for (let outer = node.parent; outer; outer = outer.parent) {
    const tag = outer.kind === "element" ? outer.open?.text : undefined;
    if (tag?.match(/^<\w+|\bclass="[^"]*"/g)?.some((each) => SAMPLE.test(each))) return true;
  }
  return false;
}

/** Shown as a code sample, searched for, or a template that this function fills in itself. */
function isMeant(node: Node, hole: string): boolean {
  if (isInsideTag(node, "code", "pre", "kbd", "samp") || isSample(node)) return true;
  const callee = calleeOf(callStartingWith(node));
  if (callee?.kind === "field_expression" && SEARCHES.test(callee.name?.text ?? "")) return true;
  const { parent } = node;
  if (parent?.kind === "binary_expression" && parent.operator?.text !== "+") return true;
  // The value of a state or a default is a template for other members to fill.
  if (
    !enclosing(node, "block", "render_block", "error_boundary", "cache_operation", "config_entry")
  )
    return true;
  return enclosing(node, "function_item", "test_item")?.text.includes(`("${hole}",`) ?? false;
}
