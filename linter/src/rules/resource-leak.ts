import { type CallExpression, enclosing, type Node, NodeCache, walk } from "@nectar/syntax";
import type { Rule } from "../rule.js";

const RELEASES = new Map([
  ["addEventListener", "removeEventListener"],
  ["setInterval", "clearInterval"],
  ["setTimeout", "clearTimeout"],
  ["subscribe", "unsubscribe"],
]);

export const resourceLeak: Rule = {
  name: "resource-leak",
  severity: "warning",
  isOptIn: true,
  summary: "A component starts a listener, timer or subscription that `on_destroy` does not end.",
  details: `It keeps running after the component is gone. \`addEventListener\`, \`setInterval\`,
\`setTimeout\` and \`subscribe\` need a call of \`removeEventListener\`, \`clearInterval\`, \`clearTimeout\`
and \`unsubscribe\` in \`on_destroy\`.`,
  example: {
    bad: `
component Uptime() {
    let mut seconds: i32 = 0;
    let mut handle: i32 = 0;

    fn init(&mut self) {
        self.handle = timer.setInterval(self.tick, 1000);
    }

    fn tick(&mut self) {
        self.seconds += 1;
    }

    render {
        <p>{self.seconds}</p>
    }
}
`,
    good: `
component Uptime() {
    let mut seconds: i32 = 0;
    let mut handle: i32 = 0;

    fn init(&mut self) {
        self.handle = timer.setInterval(self.tick, 1000);
    }

    fn on_destroy(&mut self) {
        timer.clearInterval(self.handle);
    }

    fn tick(&mut self) {
        self.seconds += 1;
    }

    render {
        <p>{self.seconds}</p>
    }
}
`,
  },
  visit: {
    call_expression(call, { report }) {
      const acquire = calledNameOf(call);
      const release = RELEASES.get(acquire);
      const members = release && enclosing(call, "function_item")?.parent;
      if (!members || members.parent?.kind !== "component_item") return;
      report(() => {
        const calls = callsOnDestroy(members);
        if (calls?.has(release)) return undefined;
        const lack = calls ? "`on_destroy` does not call" : "there is no `on_destroy` to call";
        return { at: call, message: `\`${acquire}\` is called, but ${lack} \`${release}\`` };
      });
    },
  },
};

/** `f` for `f()`, `x.f()`, `x::f()` and the built-in spelling `x_f()`. */
function calledNameOf({ callee }: CallExpression): string {
  if (callee?.kind === "identifier") return callee.text.replace(/^[a-z]+_(?=[a-z]+[A-Z])/, "");
  const isQualified = callee?.kind === "field_expression" || callee?.kind === "path";
  return isQualified ? (callee.children.at(-1)?.text ?? "") : "";
}

const knownCalls = new NodeCache<Set<string> | undefined>();

/** Nothing if the component has no `on_destroy`. */
function callsOnDestroy(members: Node): ReadonlySet<string> | undefined {
  return knownCalls.get(members, undefined, () => {
    const hook = members.children.find(
      (member) => member.kind === "function_item" && member.name?.text === "on_destroy",
    );
    // A syntax error may hide the hook, or a call in it.
    const isBroken = members.tree.hasErrorIn(members);
    const calls = new Set(
      [...RELEASES.values()].filter((name) => isBroken && members.text.includes(name)),
    );
    if (!hook) return calls.size > 0 ? calls : undefined;
    walk(hook, (node) => {
      if (node.kind === "call_expression") calls.add(calledNameOf(node));
    });
    return calls;
  });
}
