import type * as js from "estree";

export type { js };

export function id(name: string): js.Identifier {
  return { type: "Identifier", name };
}

export const UNDEFINED = id("undefined");

/** Strings are escaped here, so that no text can end a `<script>` or count as a line break. */
export function literal(value: string | number | boolean | bigint | null): js.Expression {
  if (typeof value === "bigint") {
    return value < 0n
      ? unary("-", literal(-value))
      : { type: "Literal", value, bigint: String(value), raw: `${value}n` };
  }
  if (typeof value === "number") {
    if (value < 0 || Object.is(value, -0)) return unary("-", literal(-value));
    if (!Number.isFinite(value)) return id(String(value));
  }
  const raw = typeof value === "string" ? escaped(JSON.stringify(value)) : String(value);
  return { type: "Literal", value, raw };
}

function escaped(code: string): string {
  return code.replace(
    /<(?=\/script|!--)|[\u2028\u2029]/gi,
    (found) => `\\u${found.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A template literal. A string among the parts is text. */
export function template(parts: readonly (string | js.Expression)[]): js.Expression {
  const texts = [""];
  const expressions: js.Expression[] = [];
  for (const part of parts) {
    if (typeof part === "string") texts.push(`${texts.pop() ?? ""}${part}`);
    else if (part.type === "Literal" && typeof part.value === "string")
      texts.push(`${texts.pop() ?? ""}${part.value}`);
    else {
      expressions.push(part);
      texts.push("");
    }
  }
  if (expressions.length === 0) return literal(texts.join(""));
  const quasis = texts.map((cooked, at): js.TemplateElement => {
    const raw = escaped(
      JSON.stringify(cooked)
        .slice(1, -1)
        .replace(/\\.|`|\$(?=\{)/g, (found) => {
          if (found === '\\"') return '"';
          return found.startsWith("\\") ? found : `\\${found}`;
        }),
    );
    return { type: "TemplateElement", tail: at === texts.length - 1, value: { raw, cooked } };
  });
  return { type: "TemplateLiteral", quasis, expressions };
}

export function unary(operator: js.UnaryOperator, argument: js.Expression): js.Expression {
  return { type: "UnaryExpression", operator, prefix: true, argument };
}

const NEGATIONS: Partial<Record<js.BinaryOperator, js.BinaryOperator>> = {
  "===": "!==",
  "!==": "===",
};

export function not(value: js.Expression): js.Expression {
  const negated = value.type === "BinaryExpression" && NEGATIONS[value.operator];
  if (negated) return { ...value, operator: negated };
  return value.type === "UnaryExpression" && value.operator === "!"
    ? value.argument
    : unary("!", value);
}

export function binary(
  left: js.Expression,
  operator: js.BinaryOperator,
  right: js.Expression,
): js.Expression {
  return { type: "BinaryExpression", operator, left, right };
}

export function logical(
  left: js.Expression,
  operator: js.LogicalOperator,
  right: js.Expression,
): js.Expression {
  return { type: "LogicalExpression", operator, left, right };
}

export function conditional(
  test: js.Expression,
  consequent: js.Expression,
  alternate: js.Expression,
): js.Expression {
  return { type: "ConditionalExpression", test, consequent, alternate };
}

const isName = (text: string): boolean => /^[A-Za-z_$][\w$]*$/.test(text);

export function member(object: js.Expression, key: string | js.Expression): js.MemberExpression {
  const computed = typeof key !== "string" || !isName(key);
  const property = typeof key !== "string" ? key : computed ? literal(key) : id(key);
  return { type: "MemberExpression", object, property, computed, optional: false };
}

export function call(callee: js.Expression, ...operands: js.Expression[]): js.Expression {
  return { type: "CallExpression", callee, arguments: operands, optional: false };
}

/** Tells a bundler that it may drop the call if nothing uses its result. */
export function pure(called: js.Expression): js.Expression {
  return { ...called, leadingComments: [{ type: "Block", value: " @__PURE__ " }] };
}

/** A call of a global function, such as `Math.imul`. */
export function callGlobal(path: string, ...operands: js.Expression[]): js.Expression {
  const [first = "", second] = path.split(".");
  return call(second ? member(id(first), second) : id(first), ...operands);
}

export function array(elements: readonly js.Expression[]): js.Expression {
  return { type: "ArrayExpression", elements: [...elements] };
}

export function object(fields: Iterable<readonly [string, js.Expression]>): js.ObjectExpression {
  const properties = Array.from(fields, ([name, value]): js.Property => {
    // A plain `__proto__:` would set the prototype.
    const computed = name === "__proto__";
    const key = isName(name) && !computed ? id(name) : literal(name);
    const shorthand = !computed && value.type === "Identifier" && value.name === name;
    return { type: "Property", kind: "init", key, value, computed, shorthand, method: false };
  });
  return { type: "ObjectExpression", properties };
}

export function arrow(
  params: readonly js.Pattern[],
  body: js.Expression | readonly js.Statement[],
  async = false,
): js.ArrowFunctionExpression {
  const [only, second] = "type" in body ? [] : body;
  const result = only?.type === "ReturnStatement" && !second ? only.argument : undefined;
  const made = "type" in body ? body : (result ?? block(body));
  if (result) result.loc ??= only?.loc;
  return {
    type: "ArrowFunctionExpression",
    params: [...params],
    body: made,
    async,
    expression: made.type !== "BlockStatement",
  };
}

export function assignment(
  left: js.Identifier | js.MemberExpression,
  right: js.Expression,
): js.Expression {
  return { type: "AssignmentExpression", operator: "=", left, right };
}

export function assign(
  left: js.Identifier | js.MemberExpression,
  right: js.Expression,
): js.Statement {
  return statement(assignment(left, right));
}

export function statement(expression: js.Expression): js.Statement {
  return { type: "ExpressionStatement", expression };
}

export function declaration(
  kind: "const" | "let",
  name: js.Pattern,
  init?: js.Expression,
): js.VariableDeclaration {
  return {
    type: "VariableDeclaration",
    kind,
    declarations: [{ type: "VariableDeclarator", id: name, init }],
  };
}

export function returns(argument?: js.Expression): js.Statement {
  return { type: "ReturnStatement", argument };
}

export function block(body: readonly js.Statement[]): js.BlockStatement {
  return { type: "BlockStatement", body: [...body] };
}

export function ifElse(
  test: js.Expression,
  then: readonly js.Statement[],
  otherwise: readonly js.Statement[] = [],
): js.Statement {
  const [only, second] = otherwise;
  const alternate = only?.type === "IfStatement" && !second ? only : only && block(otherwise);
  return { type: "IfStatement", test, consequent: block(then), alternate };
}

export function functionDeclaration(
  name: js.Identifier,
  params: readonly js.Pattern[],
  body: readonly js.Statement[],
): js.FunctionDeclaration {
  return { type: "FunctionDeclaration", id: name, params: [...params], body: block(body) };
}
