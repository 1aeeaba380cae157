import type { FunctionItem, Node, Parameter } from "../generated/nodes.js";
import {
  insert,
  missingSeparator,
  needless,
  quoted,
  replace,
  rewrite,
  syntaxError,
  unsupported,
} from "../report.js";
import { memberWord } from "../schema.js";
import { pointAt } from "../span.js";
import { endsWithSemicolon, type Checks, type Reporter } from "./check.js";
import { checkModifiers } from "./items.js";

/** In the order that they must be written. */
function modifiersOf(keyword: string, owner: string | undefined, isAsync: boolean): string[] {
  if (keyword !== "fn") return keyword === "action" ? ["async"] : [];
  if (owner === undefined) return ["pub", "must_use", "async", "must_use"];
  if (owner === "impl") return ["pub", "async", "must_use"];
  if (owner === "trait" || owner === "agent") return [];
  return isAsync ? ["async", "must_use"] : [];
}

function checkFunction(node: FunctionItem, report: Reporter): void {
  const keyword = node.keyword?.text ?? "fn";
  const item = node.parent?.kind === "member_list" ? node.parent.parent : undefined;
  const owner = item && memberWord(item);
  const what = keyword === "fn" && owner ? `a method in \`${owner}\`` : `\`${keyword}\``;
  const async = node.token("async");
  checkModifiers(node, modifiersOf(keyword, owner, async !== undefined), what, report);
  if (async && owner === "page") {
    const fix = rewrite(
      "Remove `async`",
      replace({ start: async.start, end: node.keyword?.start ?? async.end }, ""),
    );
    report(
      unsupported(
        async,
        "the compiler takes no `async fn` in a page; write `fn`, where `await` works too",
        { fix },
      ),
    );
  }

  if (node.parent?.kind === "block" && node.keyword) {
    const message = "the compiler takes no `fn` inside a test; move it to the top level";
    report(unsupported(node.keyword, message));
  }

  const generics = node.type_parameters ?? node.where_clause;
  if (generics && (keyword !== "fn" || owner === "trait"))
    report(syntaxError(generics, `${what} cannot be generic`));
  if (node.return_type && (keyword === "action" || keyword === "effect")) {
    report(
      syntaxError(
        node.return_type,
        `an \`${keyword}\` returns nothing; keep the result in a signal, or use \`computed\``,
      ),
    );
  }
  if (node.body) return;
  if (owner !== "trait")
    report(syntaxError(pointAt(node.end), "expected `{` and the function's body"), true);
  else if (!endsWithSemicolon(node)) report(missingSeparator(node, ";", "signature"));
}

function checkParameter(node: Parameter, owner: Node, report: Reporter): void {
  const { name, type, value } = node;
  const isProp = owner.kind === "component_item";
  const isClosure = owner.kind === "closure_expression";
  const mut = node.token("mut");
  const secret = node.token("secret");
  if (!name) return;
  if (mut)
    report(
      syntaxError(
        mut,
        `a parameter cannot be \`mut\`; write ${quoted(`let mut ${name.text} = ${name.text};`)} in the body`,
      ),
    );
  if (secret && (isProp || isClosure))
    report(needless(secret, "secret", "only a function's parameter can be `secret`"));
  if (value && !isProp) report(syntaxError(value, "only a component's props take default values"));
  if (isClosure) return;

  if (name.text === "secret" && !secret && !isProp) {
    report(syntaxError(name, "`secret` before a parameter is a modifier; choose another name"));
  } else if (!type) {
    const advice = `a type for ${quoted(name.text)}; write ${quoted(`${name.text}: Type`)}`;
    if (owner.kind === "channel_handler") report(unsupported(name, `the compiler needs ${advice}`));
    else report(syntaxError(name, `expected ${advice}`));
  } else if (type.kind === "reference_type" && type.lifetime && !isProp) {
    const { start } = type.lifetime;
    const fix = rewrite(
      "Remove the lifetime",
      replace({ start, end: type.children[2]?.start ?? start }, ""),
    );
    report(
      unsupported(type.lifetime, "the compiler takes no lifetime on a parameter; write `&T`", {
        fix,
      }),
    );
  }
}

export const FUNCTION_CHECKS: Checks = {
  function_item: checkFunction,
  parameter(node, report) {
    const owner = node.parent?.parent;
    if (owner) checkParameter(node, owner, report);
  },
  self_parameter(node, report) {
    const owner = node.parent?.parent?.kind;
    if (owner === "component_item" || owner === "closure_expression") {
      report(syntaxError(node, "`self` cannot be a parameter here"));
    }
  },
  channel_handler(node, report) {
    if (node.parameters || !node.keyword) return;
    const { text, end } = node.keyword;
    const fix = rewrite("Add `fn()`", insert(end, " fn()"));
    report(
      unsupported(
        node.keyword,
        `the compiler needs \`fn\` in a handler; write \`${text} fn(…) { … }\``,
        { fix },
      ),
    );
  },
};
