import type { Item, Position, Routine, State } from "./program.js";
import type { Type } from "./types.js";
import type { ViewNode } from "./views.js";

export interface Variable {
  /** Empty for a temporary. */
  readonly name: string;
  readonly type: Type;
  /** It belongs to a view, which keeps it up to date. Reading it subscribes. */
  readonly isReactive: boolean;
  isAssigned: boolean;
  /** A reference to the variable itself is taken. */
  isAddressed: boolean;
}

/** What a function and a closure have in common. */
export interface Callable {
  readonly parameters: readonly Variable[];
  body: Expression;
  isAsync: boolean;
  isGenerator: boolean;
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%";
export type ComparisonOperator = "==" | "!=" | "<" | ">" | "<=" | ">=";

export interface Branch {
  readonly condition: Expression;
  readonly body: Expression;
}

/** An integer is a bigint, whatever its width. */
export type Constant = bigint | number | string | boolean | undefined;

/** The forms that name a place, which can be read, assigned or borrowed. */
type PlaceForm =
  | { readonly kind: "variable"; readonly variable: Variable; readonly isMove?: boolean }
  /** With `isChange`, the state is about to be changed in place. */
  | {
      readonly kind: "state";
      readonly instance: Expression;
      readonly state: State;
      readonly isChange?: boolean;
      /** It is read through a getter, so a change goes to a copy. */
      readonly isFromGetter?: boolean;
    }
  | { readonly kind: "field"; readonly target: Expression; readonly name: string }
  /** Of a tuple. */
  | { readonly kind: "element"; readonly target: Expression; readonly position: number }
  | { readonly kind: "payload"; readonly target: Expression; readonly position: number }
  /** Of an array. It throws outside the bounds. */
  | { readonly kind: "index"; readonly target: Expression; readonly index: Expression }
  /** Of a `HashMap`. Reading a missing key throws, and assigning adds it. */
  | { readonly kind: "entry"; readonly target: Expression; readonly key: Expression }
  /** A field or element of a dynamic value. */
  | { readonly kind: "member"; readonly target: Expression; readonly key: Expression }
  | { readonly kind: "deref"; readonly target: Expression };

type ValueForm =
  | { readonly kind: "constant"; readonly value: Constant }
  | { readonly kind: "instance"; readonly item: Item }
  /** A module of the host, as a dynamic value. */
  | { readonly kind: "foreign"; readonly specifier: string }
  | { readonly kind: "borrow"; readonly place: Expression }
  | { readonly kind: "copy"; readonly value: Expression; isNeeded: boolean }
  | { readonly kind: "convert"; readonly value: Expression }
  | { readonly kind: "negate" | "not"; readonly value: Expression }
  /** Both operands have the result's type. */
  | {
      readonly kind: "arithmetic";
      readonly operator: ArithmeticOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  /** The operands have one type, or are integers. */
  | {
      readonly kind: "compare";
      readonly operator: ComparisonOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: "and" | "or"; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "is"; readonly value: Expression; readonly variant: string }
  /** With `isHole`, as a template shows it. `spec` is what follows `:` in a format's hole. */
  | {
      readonly kind: "text";
      readonly value: Expression;
      readonly spec?: string;
      readonly isHole?: boolean;
    }
  | { readonly kind: "concat"; readonly parts: readonly Expression[] }
  /** An array or a tuple. */
  | { readonly kind: "list"; readonly elements: readonly Expression[] }
  /** A struct or a dynamic object, with its fields in the order in which they are evaluated. */
  | { readonly kind: "record"; readonly fields: readonly (readonly [string, Expression])[] }
  | { readonly kind: "variant"; readonly name: string; readonly payload: readonly Expression[] }
  /** A type as a value, for a built-in. */
  | { readonly kind: "descriptor"; readonly described: Type }
  /** Markup as a value. */
  | { readonly kind: "view"; readonly nodes: readonly ViewNode[] }
  | { readonly kind: "closure"; readonly callable: Callable }
  | { readonly kind: "call"; readonly routine: Routine; readonly arguments: readonly Expression[] }
  | {
      readonly kind: "invoke";
      readonly callee: Expression;
      readonly arguments: readonly Expression[];
    }
  | {
      readonly kind: "builtin";
      readonly name: string;
      readonly arguments: readonly Expression[];
      /** The result may share parts with the first argument. */
      readonly isShared?: boolean;
    }
  | { readonly kind: "await"; readonly value: Expression };

type ControlForm =
  | {
      readonly kind: "block";
      readonly statements: readonly Expression[];
      readonly value: Expression;
    }
  /** In scope until the end of the block that holds it. */
  | { readonly kind: "let"; readonly variable: Variable; readonly value: Expression }
  | { readonly kind: "assign"; readonly place: Expression; readonly value: Expression }
  | { readonly kind: "if"; readonly branches: readonly Branch[]; readonly otherwise: Expression }
  | { readonly kind: "while"; readonly condition: Expression; readonly body: Expression }
  | {
      readonly kind: "count";
      readonly variable: Variable;
      readonly from: Expression;
      readonly to: Expression;
      readonly body: Expression;
    }
  /** Over an array, or with `waits` over the chunks of a stream. */
  | {
      readonly kind: "each";
      readonly variable: Variable;
      readonly source: Expression;
      readonly body: Expression;
      readonly waits: boolean;
    }
  | { readonly kind: "break" | "continue" }
  | { readonly kind: "return"; value: Expression }
  | { readonly kind: "yield" | "throw"; readonly value: Expression }
  | {
      readonly kind: "try";
      readonly body: Expression;
      readonly variable: Variable;
      readonly handler: Expression;
    };

export type Expression = (PlaceForm | ValueForm | ControlForm) & {
  readonly type: Type;
  readonly at?: Position;
};

export type ExpressionOf<K extends Expression["kind"]> = Expression & { readonly kind: K };
