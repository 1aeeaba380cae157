import type { Node } from "@nectar/syntax";

/** The words that begin a declaration, and that Rust lacks. */
const KEYWORDS = new Map(
  Object.entries({
    component: "A piece of interface with props, state and a `render` block. Its name is a tag.",
    page: "A component that a route leads to. Its `meta` block describes it to search engines.",
    render: "What the component shows: exactly one element, with its text in quotes.",
    style: "CSS rules for this component.",
    store: "State that every component shares, and the actions that change it.",
    signal: "Reactive state. A store's signal `n` also gets `get_n()` and `set_n(value)`.",
    action: "A method that changes a store. It is called as `Store::name(…)` and returns nothing.",
    computed: "A value derived from a store's signals.",
    effect: "Code that runs when the signals that it reads change.",
    selector: "A value derived from a store's signals by one expression.",
    router: "Maps paths to pages. `<Link to=…>` and `navigate(…)` go to them.",
    route: "A path and the page that it shows. `:name` stands for one segment, `*` for the rest.",
    contract:
      "The shape of data from outside the program, checked on arrival by `fetch(…) -> Name`.",
    form: "Fields with their validation rules, and the methods that act on them.",
    channel: "A WebSocket connection and its handlers.",
    agent: "A language model's prompt, tools and state.",
    skeleton: "What the component shows while it loads.",
    error_boundary: "Shows its `fallback` if the content fails to render.",
  }),
);

const TYPES = new Map(
  Object.entries({
    String: "Owned text.",
    bool: "`true` or `false`.",
    i32: "A signed 32-bit integer.",
    i64: "A signed 64-bit integer.",
    u32: "An unsigned 32-bit integer.",
    u64: "An unsigned 64-bit integer.",
    f32: "A 32-bit floating-point number.",
    f64: "A 64-bit floating-point number.",
  }),
);

/** What a keyword or a primitive type means, where the word is used as one. */
export function describeKeyword({ parent, field, text }: Node): string | undefined {
  if (parent?.kind === "named_type") return TYPES.get(text);
  return field === "keyword" ? KEYWORDS.get(text) : undefined;
}
