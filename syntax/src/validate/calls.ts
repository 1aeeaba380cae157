import type { Arguments, Node } from "../generated/nodes.js";
import { needless, syntaxError, unsupported } from "../report.js";
import { endsWithSemicolon, trailingComma, type Checks, type Reporter } from "./check.js";

interface Form {
  readonly usage: string;
  readonly least: number;
  readonly most: number;
  /** The last possible argument is a plain string. */
  readonly endsInString?: boolean;
}

const fixed = (usage: string, count: number): Form => ({ usage, least: count, most: count });

/** Syntax that looks like a call, and has the tree of one. */
export const CALL_FORMS: ReadonlyMap<string, Form> = new Map([
  ["navigate", fixed("navigate(path)", 1)],
  ["env", fixed("env(name)", 1)],
  ["flag", fixed("flag(name)", 1)],
  ["import", fixed("import(path)", 1)],
  ["download", fixed("download(data, filename)", 2)],
  ["animate", { ...fixed('animate(target, "name")', 2), endsInString: true }],
  ["assert", { usage: 'assert(condition, "message")', least: 1, most: 2, endsInString: true }],
  [
    "assert_eq",
    { usage: 'assert_eq(left, right, "message")', least: 2, most: 3, endsInString: true },
  ],
]);

const METHOD_FORMS = new Map([
  ["send", fixed(".send(value)", 1)],
  ["recv", fixed(".recv()", 0)],
]);

function checkForm(list: Arguments | undefined, form: Form | undefined, report: Reporter): void {
  if (!list || !form) return;
  const { usage, least, most, endsInString } = form;
  const given = list.namedChildren;
  const last = given[most - 1];
  const comma = trailingComma(list);
  if (given.length < least || given.length > most) {
    const wanted = `${least === most ? least : `${least} or ${most}`} argument${most === 1 ? "" : "s"}`;
    report(
      syntaxError(
        list,
        `\`${usage}\` is built into the language and takes ${wanted}, not ${given.length}`,
      ),
    );
  } else if (endsInString && last && last.kind !== "string") {
    report(syntaxError(last, `expected a plain string here, as in \`${usage}\``));
  } else if (comma && (last || !endsInString)) {
    report(needless(comma, ",", `\`${usage}\` takes no trailing comma`));
  }
}

const isElement = (node: Node): boolean => node.kind === "element";

export const CALL_CHECKS: Checks = {
  call_expression(call, report) {
    const { callee } = call;
    if (callee?.kind === "identifier") {
      checkForm(call.arguments, CALL_FORMS.get(callee.text), report);
    } else if (callee?.kind === "field_expression" && callee.operator?.text === ".") {
      checkForm(call.arguments, METHOD_FORMS.get(callee.name?.text ?? ""), report);
    }
  },
  arguments(list, report) {
    const element = list.children.find(isElement);
    if (!element || list.parent?.kind === "suspend_expression") return;
    report(
      unsupported(
        element,
        "the compiler takes no element as an argument; pass a value, and keep elements in a `render` block",
      ),
    );
  },
  fetch_expression(node, report) {
    checkForm(node.arguments, { usage: "fetch(url, options)", least: 1, most: 2 }, report);
  },
  trace_expression(node, report) {
    checkForm(node.arguments, fixed("trace(label)", 1), report);
  },
  channel_expression(node, report) {
    checkForm(node.arguments, fixed("channel<T>()", 0), report);
    const types = node.type_arguments;
    if (types && types.children.length !== 3) {
      report(syntaxError(types, "`channel<T>()` takes exactly one type, with no comma"));
    }
  },
  suspend_expression(node, report) {
    checkForm(node.arguments, fixed("suspend(fallback)", 1), report);
    const statements = node.body?.namedChildren ?? [];
    const [only] = statements;
    const element = [...(node.arguments?.children ?? []), ...statements].find(isElement);
    if (element) {
      report(
        unsupported(
          element,
          "the compiler's `suspend` takes expressions, not elements; write `suspend(spinner()) { chart() }`",
        ),
      );
    } else if (
      statements.length !== 1 ||
      only?.kind !== "expression_statement" ||
      endsWithSemicolon(only)
    ) {
      report(
        syntaxError(
          statements.at(-1) ?? node,
          "the body of `suspend` is one expression, with no `;`",
        ),
      );
    }
  },
};
