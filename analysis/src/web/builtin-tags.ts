export interface BuiltinAttribute {
  readonly name: string;
  readonly description: string;
  readonly values?: readonly string[];
}

const GAP = { name: "gap", description: "The space between the children." };

const ATTRIBUTES: Readonly<Record<string, readonly BuiltinAttribute[]>> = {
  Link: [{ name: "to", description: "The path of the route to go to. It must come first." }],
  Stack: [GAP],
  Cluster: [GAP],
  Row: [
    GAP,
    {
      name: "align",
      description: "How the children line up across the row.",
      values: ["start", "center", "end", "stretch", "baseline"],
    },
  ],
  Grid: [
    { name: "cols", description: "The columns of the grid." },
    { name: "rows", description: "The rows of the grid." },
    GAP,
  ],
  Center: [{ name: "max_width", description: "The greatest width of the content." }],
  Sidebar: [
    { name: "side", description: "Where the panel goes.", values: ["left", "right"] },
    { name: "width", description: "The width of the panel." },
  ],
  Switcher: [{ name: "threshold", description: "The width below which the row becomes a stack." }],
};

/** The attributes that mean something to `Link` or to a layout tag. */
export function builtinAttributes(tag: string): readonly BuiltinAttribute[] {
  return (Object.hasOwn(ATTRIBUTES, tag) && ATTRIBUTES[tag]) || [];
}
