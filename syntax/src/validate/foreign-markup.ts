// Markup as Vue, React and plain HTML have it.
import type { Diagnostic, Fix } from "../diagnostic.js";
import { indentation, newLine } from "../fixes/lines.js";
import type { Attribute, Node } from "../generated/nodes.js";
import { insert, quoted, replace, rewrite, syntaxError } from "../report.js";
import { stringValue } from "../shapes.js";
import { spanOf } from "../span.js";
import { enclosing, previousSibling } from "../walk.js";

/** Moves an attribute's element into `{head { … }}`, and drops the attribute. */
function wrappedIn(head: string, attribute: Attribute): Fix | undefined {
  const element = attribute.parent?.parent;
  const before = previousSibling(attribute);
  if (!element || !before) return undefined;
  const dropped = { start: before.end, end: attribute.end };
  return rewrite(
    `Wrap the element in ${quoted(`{${head} { … }}`)}`,
    insert(element.start, `{${head} {${newLine(element, 1)}`),
    replace(dropped, ""),
    ...indentation(element, 1).filter(
      ({ span }) => span.start < dropped.start || span.start > dropped.end,
    ),
    insert(element.end, `${newLine(element, 0)}}}`),
  );
}

/** For `v-if` and the like, in Vue's or Alpine's spelling. */
export function directiveError(attribute: Attribute, word: string): Diagnostic | undefined {
  const { name, value } = attribute;
  const directive = /^[vx]-([\w-]+)$/.exec(attribute.prefix ? "" : word)?.[1];
  const code = value?.kind === "string" ? stringValue(value) : value?.value?.text;
  const fail = (advice: string, fix?: Fix): Diagnostic =>
    syntaxError(name ?? attribute, `Nectar has no ${quoted(word)}; ${advice}`, { fix });
  switch (directive) {
    case "if":
    case "show":
      return fail(
        "put the element in `{if condition { … }}`",
        code ? wrappedIn(`if ${code}`, attribute) : undefined,
      );
    case "else":
    case "else-if":
      return fail("put the element in the `else { … }` of an `{if …}`");
    case "for":
      return fail(
        "put the element in `{for item in items { … }}`",
        code && /^\w+ in /.test(code) ? wrappedIn(`for ${code}`, attribute) : undefined,
      );
    case "model":
      return fail(
        "write `bind:value={name}`",
        code
          ? rewrite("Write `bind:value`", replace(attribute, `bind:value={${code}}`))
          : undefined,
      );
    default:
      return undefined;
  }
}

/** `on:click="save()"` as `on:click={self.save}`. */
export function unquotedHandler(value: Node | undefined): Fix | undefined {
  const code = value?.kind === "string" ? stringValue(value) : "";
  const [, name, call = ""] = /^(?:this\.|self\.)?([A-Za-z_]\w*)(\([^']*\))?;?$/.exec(code) ?? [];
  if (!value || !name) return undefined;
  const isMethod = enclosing(value, "member_list")?.children.some(
    (member) => member.kind === "function_item" && member.name?.text === name,
  );
  const meant = `{${isMethod ? "self." : ""}${name}${call === "()" ? "" : call}}`;
  return rewrite(`Write ${quoted(meant)}`, replace(value, meant));
}

/** The `return`, or `return (`, that begins a `render` block, and what closes it. */
function returnedParts(block: Node | undefined): [open: Node, close?: Node] | undefined {
  if (block?.kind !== "template_block") return undefined;
  const [open, root, close, more] = block.namedChildren;
  if (open?.kind !== "unquoted_text" || !/^return\s*\(?$/.test(open.text)) return undefined;
  if (!root || more || (close && !/^\)?;?$/.test(close.text))) return undefined;
  return [open, close];
}

/** Whether the text is part of `return <p />;`. The error comes with its first part. */
export function checkReturned(text: Node, report: (diagnostic: Diagnostic) => void): boolean {
  const [open, close] = returnedParts(text.parent) ?? [];
  const root = text.parent?.namedChildren[1];
  if (!open || !root) return false;
  if (text !== open) return true;
  const edits = [replace({ start: open.start, end: root.start }, "")];
  if (close) edits.push(replace({ start: root.end, end: close.end }, ""));
  const message = "a template takes no `return`; write the markup alone";
  report(syntaxError(spanOf(open), message, { fix: rewrite("Remove `return`", ...edits) }));
  return true;
}
