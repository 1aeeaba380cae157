import type { Expression, Variable } from "./expressions.js";
import type { Item, Position, State } from "./program.js";
import { isOption, isPlainEnum, type Type } from "./types.js";

/** Its value is a text, or an absent dynamic value that leaves the attribute out. */
export interface Attribute {
  readonly name: string;
  readonly value: Expression;
}

/** A closure of one parameter, the event. The built-ins `event.*` take it apart. */
export interface Handler {
  readonly event: string;
  readonly callback: Expression;
}

/** A control that shows a place, and stores edits there. */
export interface Bind {
  /** A `choice` is a radio button's. It only stores, and the element's attributes show it. */
  readonly property: "value" | "checked" | "choice";
  /** The place's text, or for `checked` its value. */
  readonly shown: Expression;
  /** What an edit is parsed to. */
  readonly type: Type;
  /** A closure of the parsed value. */
  readonly store: Expression;
}

export interface ElementNode {
  readonly kind: "element";
  readonly tag: string;
  readonly isSvg: boolean;
  /** Its `href` is a route's path, and a click navigates. */
  readonly isLink: boolean;
  readonly attributes: readonly Attribute[];
  readonly binds: readonly Bind[];
  readonly handlers: readonly Handler[];
  readonly children: readonly ViewNode[];
  readonly at: Position;
}

/** A prop's value still belongs to the parent. */
export interface ComponentNode {
  readonly kind: "component";
  readonly view: View;
  readonly props: readonly (readonly [State, Expression])[];
  /** For each `&mut` prop, what marks the parent's state when the instance writes through it. */
  readonly lent: ReadonlyMap<State, Expression>;
  /** They listen on its root elements. */
  readonly handlers: readonly Handler[];
  readonly children: readonly ViewNode[];
  readonly at: Position;
}

export interface ViewBranch {
  readonly condition: Expression;
  readonly nodes: readonly ViewNode[];
}

/** Shows the first branch whose condition holds. */
export interface ChoiceNode {
  readonly kind: "choice";
  /** A reactive variable that follows what is matched. */
  readonly subject?: { readonly variable: Variable; readonly value: Expression };
  readonly branches: readonly ViewBranch[];
  /** What a `match` throws when no condition holds. */
  readonly failure?: Expression;
}

export interface ListNode {
  readonly kind: "list";
  /** Reactive. It holds the row's element of `source`, an array. */
  readonly variable: Variable;
  readonly source: Expression;
  /** A primitive value. Without one, rows are matched by position. */
  readonly key: Expression | undefined;
  readonly row: readonly ViewNode[];
}

export interface Route {
  readonly path: string;
  readonly view: View;
  readonly guard: Expression | undefined;
}

export type ViewNode =
  | ElementNode
  | ComponentNode
  | ChoiceNode
  | ListNode
  | { readonly kind: "text"; readonly value: Expression }
  /** Shows markup that is a value. */
  | { readonly kind: "embed"; readonly value: Expression }
  /** `fallback` is shown if the tag has no children. */
  | { readonly kind: "slot"; readonly fallback: readonly ViewNode[] }
  | { readonly kind: "outlet" }
  /** Shows `fallback` until `load`, a closure that waits, has given the reactive `variable`. */
  | {
      readonly kind: "suspense";
      readonly load: Expression;
      readonly variable: Variable;
      readonly fallback: readonly ViewNode[];
      readonly nodes: readonly ViewNode[];
    }
  /** Shows `nodes` once any of the item's state has changed. */
  | {
      readonly kind: "skeleton";
      readonly item: Item;
      readonly skeleton: readonly ViewNode[];
      readonly nodes: readonly ViewNode[];
    }
  | {
      readonly kind: "boundary";
      readonly nodes: readonly ViewNode[];
      readonly fallback: readonly ViewNode[];
    }
  | {
      readonly kind: "router";
      readonly routes: readonly Route[];
      readonly fallback: View | undefined;
      readonly layout: readonly ViewNode[] | undefined;
    };

/** A key with its modifiers. `cmd` is Meta or Ctrl. */
export interface Shortcut {
  readonly key: string;
  readonly modifiers: readonly ("cmd" | "ctrl" | "meta" | "shift" | "alt")[];
  readonly action: Expression;
}

/** What a tag or a route can name. Hooks and actions are closures with no parameter. */
export interface View {
  readonly name: string;
  readonly at: Position;
  /** A router has none. */
  readonly item: Item | undefined;
  readonly isLazy: boolean;
  /** Tells it from others of its name, the same in each build. */
  readonly id: string;
  /** Changes with the source of its `init` hooks. */
  readonly initHash: string;
  nodes: readonly ViewNode[];
  /** Scoped. */
  css: string;
  readonly onInit: Expression[];
  onDestroy?: Expression;
  onLoadMore?: Expression;
  readonly shortcuts: Shortcut[];
  readonly gestures: (readonly [name: string, action: Expression])[];
  /** A page's: a dynamic object with the keys as written. */
  meta?: Expression;
}

/** What a program shows. */
export interface Views {
  readonly all: readonly View[];
  readonly entry: View | undefined;
  /** Changes with the source of `main`. */
  readonly mainHash: string;
  /** It may call `input_text`, and so must know which input was edited last. */
  readonly readsLastInput: boolean;
}

/** Markup as a value, such as the argument of `render`. */
export function isView(type: Type): boolean {
  return type.kind === "opaque" && type.name === "View";
}

/** Whether a control's text or a route's segment can be read as a value of this type. */
export function isParsed(type: Type): boolean {
  if (isOption(type)) return type.arguments.every(isParsed);
  return type.kind === "primitive" || isPlainEnum(type);
}

export function constantText(value: Expression): string | undefined {
  return value.kind === "constant" && typeof value.value === "string" ? value.value : undefined;
}

/** The text of a node that never changes. */
export function literalOf(node: ViewNode | undefined): string | undefined {
  return node?.kind === "text" ? constantText(node.value) : undefined;
}
