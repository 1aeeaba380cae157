import type { ComponentItem, Node, PageItem } from "../generated/nodes.js";
import { missingSeparator, needless, quoted, syntaxError } from "../report.js";
import { memberWord } from "../schema.js";
import { contains, spanOf } from "../span.js";
import { endsWithSemicolon, requireCommas, type Checks, type Reporter } from "./check.js";

/** `allowed` is in the order that the modifiers must be written. */
export function checkModifiers(
  item: Node,
  allowed: readonly string[],
  what: string,
  report: Reporter,
): void {
  let next = 0;
  for (const modifier of item.children) {
    if (modifier.field === "keyword") return;
    const { text } = modifier;
    next = allowed.indexOf(text, next) + 1;
    if (next > 0) continue;
    if (!allowed.includes(text))
      return report(needless(modifier, text, `${what} cannot be \`${text}\``));
    return report(
      syntaxError(
        modifier,
        `modifiers come once each, in the order \`${[...new Set(allowed)].join(" ")}\``,
      ),
    );
  }
}

function checkPub(item: Node, report: Reporter): void {
  const isTopLevel = item.parent?.kind !== "member_list";
  checkModifiers(item, isTopLevel ? ["pub"] : [], `\`${memberWord(item)}\``, report);
}

function checkRenders(item: ComponentItem | PageItem, report: Reporter): void {
  const { keyword, name, body } = item;
  if (!keyword || !name || !body) return;
  if (
    body.children.some(
      (member) => member.kind === "render_block" && member.keyword?.text === "render",
    )
  )
    return;
  if (item.tree.skipped.some((span) => contains(item, span))) return;
  report(
    syntaxError(
      spanOf(keyword, name),
      `${keyword.text} ${quoted(name.text)} has no \`render\` block`,
      { hint: "Add `render { <div /> }`." },
    ),
  );
}

export const ITEM_CHECKS: Checks = {
  struct_item: checkPub,
  enum_item: checkPub,
  impl_item: checkPub,
  trait_item: checkPub,
  test_item: checkPub,
  store_item: checkPub,
  agent_item: checkPub,
  router_item: checkPub,
  contract_item: checkPub,
  app_item: checkPub,
  form_item: checkPub,
  config_item: checkPub,
  component_item(item, report) {
    checkModifiers(item, ["pub", "lazy"], "`component`", report);
    checkRenders(item, report);
  },
  page_item(item, report) {
    checkPub(item, report);
    checkRenders(item, report);
  },
  use_item(item, report) {
    checkPub(item, report);
    if (item.alias && (item.path?.glob ?? item.path?.group)) {
      report(syntaxError(item.alias, "only a single name can be renamed with `as`"));
    }
    if (!endsWithSemicolon(item)) report(missingSeparator(item, ";", "`use`"));
  },
  mod_item(item, report) {
    checkPub(item, report);
    if (!item.body && !endsWithSemicolon(item)) report(missingSeparator(item, ";", "`mod`"));
  },

  field_list(list, report) {
    if (list.parent?.kind === "struct_item") requireCommas(list, "field", report);
  },
  field_declaration(field, report) {
    const mark = field.token("?");
    const pub = field.token("pub");
    if (field.parent?.parent?.kind === "contract_item") {
      if (pub) report(needless(pub, "pub", "a contract's field cannot be `pub`"));
    } else if (field.type?.kind === "inline_enum") {
      report(
        syntaxError(
          field.type,
          "only a contract has inline enums; declare an `enum` and use its name",
        ),
      );
    } else if (mark) {
      report(
        syntaxError(
          mark,
          `only a contract has \`?\` fields; write ${quoted(`Option<${field.type?.text}>`)}`,
        ),
      );
    }
  },
  variant_list: (list, report) => requireCommas(list, "variant", report),
  variant({ payload, parent }, report) {
    if (payload && parent?.parent?.kind === "inline_enum") {
      report(syntaxError(payload, "a variant of an inline enum holds no values"));
    }
  },
};
