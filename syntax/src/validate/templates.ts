import type { Fix } from "../diagnostic.js";
import type {
  Attribute,
  Element,
  Node,
  TemplateElseIf,
  TemplateIf,
  UnquotedText,
} from "../generated/nodes.js";
import { insert, quoted, replace, rewrite, syntaxError, wrap } from "../report.js";
import { spanOf } from "../span.js";
import { enclosing, nextSibling, previousSibling } from "../walk.js";
import { LAYOUT_TAGS } from "../words.js";
import { onOneLine, type Checks, type Reporter } from "./check.js";
import { checkBeforeBrace, checkElseIf } from "./expressions.js";
import { checkReturned, directiveError, unquotedHandler } from "./foreign-markup.js";

/** The compiler skips an element that stands as a statement, so any attribute passes in it. */
export function isDiscarded(node: Node): boolean {
  return enclosing(node, "block", "render_block", "error_boundary")?.kind === "block";
}

const spelled = (name: Node | undefined): string =>
  name?.kind === "hyphenated_name"
    ? name.children.map(({ text }) => text).join("")
    : (name?.text ?? "");

function checkBinding({ value }: Attribute, place: Node, report: Reporter): void {
  const target = value?.kind === "interpolation" ? value.value : undefined;
  if (target?.kind === "identifier") return;
  const name =
    target?.kind === "field_expression" && target.value?.kind === "self"
      ? target.name?.text
      : undefined;
  const fix = target && name ? rewrite("Remove `self.`", replace(target, name)) : undefined;
  report(
    syntaxError(
      value ?? place,
      `\`bind:\` takes the bare name of a state; write ${quoted(`{${name ?? "name"}}`)}`,
      { fix },
    ),
  );
}

function checkAttribute(attribute: Attribute, tag: string, report: Reporter): void {
  const { prefix, name, value } = attribute;
  const word = spelled(name);
  const fail = (node: Node, message: string, fix?: Fix, hint?: string): void => {
    if (!isDiscarded(attribute)) report(syntaxError(node, message, { fix, hint }));
  };
  if (!name) return;
  if (tag === "Outlet") return fail(attribute, "`<Outlet />` takes no attributes");
  if (LAYOUT_TAGS.has(tag)) {
    if (!prefix && name.kind === "identifier" && value?.kind === "string") return;
    return fail(
      attribute,
      `the layout tag \`<${tag}>\` takes only quoted attributes, such as \`gap="8"\``,
      undefined,
      `\`${tag}\` is built in, so a component of your own needs another name.`,
    );
  }
  if (name.kind === "hyphenated_name") {
    const directive = isDiscarded(attribute) ? undefined : directiveError(attribute, word);
    if (directive) {
      report(directive);
    } else if (prefix || !word.startsWith("aria-") || name.children.length > 3) {
      const meant = word.replaceAll("-", "_");
      const fix = rewrite(`Write ${quoted(meant)}`, replace(name, meant));
      fail(name, `only \`aria-x\` may have a hyphen; write ${quoted(meant)}`, fix);
    } else if (!value) {
      fail(name, `${quoted(word)} needs a value`);
    }
  } else if (prefix?.text === "on") {
    if (value?.kind !== "interpolation")
      fail(
        value ?? name,
        `a handler goes in braces; write ${quoted(`on:${word}={self.method}`)}`,
        unquotedHandler(value),
      );
  } else if (prefix?.text === "bind") {
    if (tag === "Link") fail(prefix, "`<Link>` takes no `bind:`");
    else if (!isDiscarded(attribute)) checkBinding(attribute, name, report);
  } else if (prefix) {
    fail(
      prefix,
      `the only attribute prefixes are \`on:\` and \`bind:\`, not ${quoted(`${prefix.text}:`)}`,
    );
  } else if (word === "role" && value?.kind !== "string") {
    fail(value ?? name, '`role` takes a quoted value, as in `role="button"`');
  } else if (word === "tabindex" && !value && tag !== "Link") {
    fail(name, "`tabindex` needs a value");
  }
}

function checkElement({ open, close }: Element, report: Reporter): void {
  const name = open?.name;
  if (!open || !name) return;
  const tag = spelled(name);
  const attributes = open.children.filter((child) => child.kind === "attribute");
  if (name.kind === "hyphenated_name")
    report(syntaxError(name, "a tag's name cannot have a hyphen"));
  if (close?.name && spelled(close.name) !== tag) {
    report(
      syntaxError(
        close,
        `expected ${quoted(`</${tag}>`)}, found ${quoted(`</${spelled(close.name)}>`)}`,
        {
          related: { span: name, message: "the element opens here" },
          fix: rewrite(`Write \`</${tag}>\``, replace(close.name, tag)),
        },
      ),
    );
  } else if (close && tag === "Outlet") {
    report(syntaxError(close, "`Outlet` has no children or closing tag; write `<Outlet />`"));
  }
  const [first] = attributes;
  if (tag === "Link" && (spelled(first?.name) !== "to" || first?.prefix || !first?.value)) {
    report(
      syntaxError(first ?? name, 'the first attribute of `<Link>` is `to`, as in `<Link to="/">`'),
    );
  }
  for (const attribute of attributes) checkAttribute(attribute, tag, report);
}

const isText = (node: Node | undefined): boolean => node?.kind === "unquoted_text";

const TAG_WITHOUT_ANGLE = /^\w+(?:(?: [\w:-]+)+=|(?: [\w:-]+)* ?\/>)$/;

/** Whether the text follows `name="value"`, so that both are what is left of one tag. */
function continuesTag(text: Node): boolean {
  const value = previousSibling(text);
  const name = value && previousSibling(value);
  return isText(name) && name?.end === value?.start && /\w=$/.test(name?.text ?? "");
}

function gapBetween(left: Node | undefined, right: Node | undefined): string {
  if (!left || !right || left.end === right.start || !onOneLine(left, right)) return "";
  return [left, right].some(({ kind }) => kind === "token" || kind.endsWith("_tag")) ? "" : " ";
}

function checkText(first: UnquotedText, report: Reporter): void {
  if (isText(previousSibling(first)) || checkReturned(first, report)) return;
  let last: Node = first;
  let next = nextSibling(first);
  for (; next && isText(next); next = nextSibling(next)) last = next;
  const span = spanOf(first, last);
  const text = first.tree.text.slice(span.start, span.end).replace(/\s+/g, " ");
  if (continuesTag(first)) return;
  if (TAG_WITHOUT_ANGLE.test(text)) {
    const fix = rewrite("Add `<`", insert(span.start, "<"));
    report(syntaxError(span, "this tag lacks its `<`", { fix }));
  } else if (text === "f" && next?.kind === "string" && next.start === first.end) {
    const fix = rewrite("Add braces", ...wrap(spanOf(first, next), "{", "}"));
    report(syntaxError(span, 'an f-string in a template goes in braces; write `{f"…"}`', { fix }));
  } else if (/^(if|for|match) /.test(text) && next?.kind === "interpolation") {
    report(
      syntaxError(
        span,
        `control flow in a template goes in braces; write ${quoted(`{${text} { … }}`)}`,
      ),
    );
  } else if (first.parent?.kind === "template_block" && /^[a-z_][\w.()]*$/.test(text)) {
    const fix = rewrite("Add braces", ...wrap(span, "{", "}"));
    report(
      syntaxError(
        span,
        `these braces hold template nodes, not code; write ${quoted(`{${text}}`)} inside them`,
        { fix },
      ),
    );
  } else if (text === "," || text === ";") {
    report(
      syntaxError(span, `no \`${text}\` belongs between template nodes`, {
        fix: rewrite(`Remove \`${text}\``, replace(span, "")),
      }),
    );
  } else {
    // Space between nodes is not rendered, so a gap on the line must go inside the quotes.
    const [before, after] = [gapBetween(previousSibling(first), first), gapBetween(last, next)];
    const string = `"${before}${text.replaceAll("\\", "\\\\")}${after}"`;
    const fix = rewrite("Quote the text", replace(span, string));
    report(
      syntaxError(span, `text in a template is quoted; write ${quoted(`"${text}"`)}`, { fix }),
    );
  }
}

function checkBranches(
  { condition, alternative }: TemplateIf | TemplateElseIf,
  report: Reporter,
): void {
  checkBeforeBrace(condition, report);
  if (alternative?.kind === "template_else_if") checkElseIf(alternative, "{ {", "} }", report);
}

export const TEMPLATE_CHECKS: Checks = {
  element: checkElement,
  unquoted_text: checkText,
  template_block(block, report) {
    const owner = block.parent?.kind;
    const nodes = block.namedChildren;
    if (owner === "template_match_arm" && nodes.length === 0) {
      report(
        syntaxError(block, 'a template arm cannot be empty; write `=> ""`', {
          fix: rewrite('Write `""`', replace(block, '""')),
        }),
      );
    }
    if ((owner !== "render_block" && owner !== "error_boundary") || nodes.some(isText)) return;
    if (nodes.length === 0)
      report(syntaxError(block, "expected an element, a string or `{…}` in this block"));
    if (nodes[1]) {
      const place = nodes[1].kind === "element" ? (nodes[1].open ?? nodes[1]) : nodes[1];
      report(
        syntaxError(place, "a template has one root; wrap these in an element, or in `<Fragment>`"),
      );
    }
  },
  template_if: checkBranches,
  template_else_if: checkBranches,
  template_match: ({ value }, report) => checkBeforeBrace(value, report),
  template_for({ pattern, value }, report) {
    checkBeforeBrace(value, report);
    if (pattern?.kind === "tuple_pattern") {
      report(
        syntaxError(
          pattern,
          "a template's `for` binds one name; loop over indexes, or over structs",
        ),
      );
    }
  },
};
