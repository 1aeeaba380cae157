// Makes the debugger show values as Nectar writes them. docs/compiler.md says what they really are.
import type { DebuggerWaits } from "@nectar/server/test-messages";

type Types = DebuggerWaits["types"];
type Fields = Record<string, unknown>;

interface Views {
  describe(value: unknown, fallback: string): string;
  properties(value: Fields): unknown;
}

/** Two settings of the debugger: the source of functions that it calls on each object. */
export function valueViews(
  types: Types,
): Record<"customDescriptionGenerator" | "customPropertiesGenerator", string> {
  // The debugger expands `${…}` in its settings, which neither this function nor a name contains.
  const made = `(${String(createViews)})(${JSON.stringify(types)})`;
  return {
    customDescriptionGenerator: `function (fallback) { return ${made}.describe(this, fallback); }`,
    customPropertiesGenerator: `function () { return ${made}.properties(this); }`,
  };
}

/** This runs in the test's process, so it may use nothing from outside itself. */
function createViews(types: Types): Views {
  const views = {
    isRecord(value: unknown): value is Fields {
      if (typeof value !== "object" || value === null) return false;
      return Object.getPrototypeOf(value) === Object.prototype;
    },

    typesOf(value: unknown): Types {
      if (!views.isRecord(value)) return [];
      const keys = Object.keys(value);
      return types.filter(
        ({ tag, properties }) =>
          (tag === undefined || tag === value.tag) &&
          properties.length === keys.length &&
          properties.every((key) => keys.includes(key)),
      );
    },

    /** What a signal or the cell of a borrowed variable holds. Reading `value` would subscribe. */
    unwrap(value: unknown): unknown {
      if (typeof value !== "object" || value === null) return value;
      if ("current" in value && "mutate" in value) return value.current;
      if (!views.isRecord(value) || Object.keys(value).join() !== "value") return value;
      return views.typesOf(value).length === 0 ? value.value : value;
    },

    /** Without what the compiler added: variables of its own, and the `$` after some fields. */
    entries(value: Fields): [string, unknown][] {
      const isScope = !views.isRecord(value);
      const isVariant = views.typesOf(value)[0]?.tag !== undefined;
      return Object.keys(value).flatMap((key): [string, unknown][] => {
        if ((isScope && key.startsWith("$")) || (isVariant && key === "tag")) return [];
        try {
          return [[key.replace(isVariant ? /^_/ : /\$$/, ""), views.unwrap(value[key])]];
        } catch {
          // A variable whose `let` is yet to come.
          return [];
        }
      });
    },

    list(depth: number, open: string, items: [string, unknown][], close: string): string {
      const shown = items.slice(0, depth > 2 ? 0 : 8);
      const texts = shown.map(([label, each]) => label + views.show(each, depth + 1));
      return open + texts.concat(shown.length < items.length ? "…" : []).join(", ") + close;
    },

    show(wrapped: unknown, depth: number): string {
      const value = views.unwrap(wrapped);
      if (value === undefined) return "()";
      if (typeof value === "string") return JSON.stringify(value.slice(0, 200));
      if (typeof value === "number" || typeof value === "bigint") return String(value);
      if (typeof value === "function") return "fn";
      if (typeof value !== "object" || value === null) return JSON.stringify(value);
      if (Array.isArray(value))
        return views.list(
          depth,
          "[",
          value.slice(0, 9).map((each) => ["", each]),
          "]",
        );
      if (!views.isRecord(value)) return value.constructor?.name ?? "…";
      const found = views.typesOf(value);
      const name = found.map((type) => type.name).join(" or ");
      const entries = views.entries(value);
      if (entries.length === 0) return name || "{}";
      if (found[0]?.tag !== undefined)
        return views.list(
          depth,
          name + "(",
          entries.map(([, each]) => ["", each]),
          ")",
        );
      const fields = entries.map(([key, each]): [string, unknown] => [key + ": ", each]);
      return views.list(depth, name ? name + " { " : "{ ", fields, " }");
    },

    describe(value: unknown, fallback: string): string {
      const isOurs = Array.isArray(value) || views.isRecord(value) || views.unwrap(value) !== value;
      return isOurs ? views.show(value, 0) : fallback;
    },

    properties(wrapped: Fields): unknown {
      const inner = views.unwrap(wrapped);
      const value = typeof inner === "object" && inner !== null ? inner : wrapped;
      // A scope is an object without a prototype.
      if (!views.isRecord(value) && Object.getPrototypeOf(value) !== null) return value;
      return Object.setPrototypeOf(Object.fromEntries(views.entries(value as Fields)), null);
    },
  };
  return views;
}
