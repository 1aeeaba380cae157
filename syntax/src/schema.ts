import type { MemberList, Node } from "./generated/nodes.js";

/** What may follow a configuration key. */
export type ValueKind =
  | "expression"
  | "optional expression"
  | "nothing"
  | "string"
  | "integer"
  | "number"
  | "boolean"
  | "name"
  | "strings"
  | "point"
  | "one token"
  | "permissions"
  | "structured data"
  | "auto"
  | "auto or manual";

/** What one kind of `{ … }` body holds. */
export interface Schema {
  /** The word that introduces the body, such as `component` or `offline`. */
  readonly name: string;
  /** The words that begin a member other than a `key: value` entry. `%` stands for a frame. */
  readonly members: readonly string[];
  readonly keys: ReadonlyMap<string, ValueKind>;
  /** What a key outside `keys` takes. Absent where it is an error. */
  readonly otherKeys?: ValueKind;
}

type Row = readonly [members: string, keys?: Record<string, ValueKind>, otherKeys?: ValueKind];

const PAIRS: Row = ["", {}, "expression"];
const BREAKPOINTS: Row = ["", {}, "integer"];

const ROWS: Record<string, Row> = {
  impl: ["fn"],
  trait: ["fn"],
  component: [
    "let signal fn render style transition permissions gesture skeleton error_boundary chunk a11y " +
      "shortcut spring keyframes stagger",
  ],
  page: ["meta let signal fn render style permissions gesture"],
  store: ["signal action computed effect selector"],
  agent: ["prompt tool let signal fn render"],
  router: ["route fallback layout transition"],
  app: ["manifest offline push router", { a11y: "auto or manual" }],
  form: ["field fn style render"],
  channel: [
    "fn on_connect on_message on_disconnect",
    { url: "expression", provider: "string", reconnect: "boolean", heartbeat: "integer" },
  ],
  embed: [
    "",
    {
      src: "expression",
      integrity: "expression",
      loading: "string",
      sandbox: "boolean",
      permissions: "permissions",
    },
  ],
  pdf: ["render", { page_size: "string", orientation: "string", margins: "expression" }],
  payment: [
    "fn",
    { provider: "expression", public_key: "expression", sandbox: "boolean" },
    "expression",
  ],
  banking: ["fn", { provider: "expression" }, "expression"],
  map: [
    "fn",
    { provider: "expression", style: "expression", zoom: "expression", center: "point" },
    "expression",
  ],
  miniprogram: [
    "fn",
    {
      payment_provider: "string",
      auth_provider: "string",
      map_provider: "string",
      cache_strategy: "string",
      offline: "boolean",
    },
    "expression",
  ],
  auth: ["fn provider", { provider: "expression", session: "string" }, "expression"],
  upload: [
    "fn",
    { endpoint: "expression", max_size: "expression", accept: "strings", chunked: "boolean" },
    "expression",
  ],
  db: ["store", { version: "integer" }, "expression"],
  cache: [
    "query mutation",
    { strategy: "string", ttl: "integer", max_entries: "integer", persist: "boolean" },
    "one token",
  ],
  spring: [
    "",
    { stiffness: "number", damping: "number", mass: "number", properties: "strings" },
    "one token",
  ],
  keyframes: ["%", { duration: "string", easing: "string" }, "one token"],
  stagger: ["", { animation: "name", delay: "string", selector: "string" }, "one token"],
  breakpoints: BREAKPOINTS,
  breakpoint: BREAKPOINTS,
  theme: [
    "light dark",
    { dark: "auto", auto: "nothing", primary: "expression", default: "expression" },
  ],

  permissions: ["", { network: "strings", storage: "strings", capabilities: "strings" }],
  meta: ["", { structured_data: "structured data" }, "expression"],
  structured_data: PAIRS,
  manifest: PAIRS,
  offline: ["", { precache: "strings", strategy: "string", fallback: "name" }],
  push: ["", { vapid_key: "expression", on_message: "name" }],
  field: [
    "",
    {
      required: "optional expression",
      email: "nothing",
      url: "nothing",
      min_length: "integer",
      max_length: "integer",
      pattern: "string",
      label: "expression",
      placeholder: "expression",
      default: "expression",
      validate: "name",
    },
  ],
  provider: ["", { client_id: "expression", scopes: "strings" }, "expression"],
  table: ["index", { key: "string" }, "expression"],
  query: ["", { ttl: "integer", stale: "integer", invalidate_on: "strings" }, "one token"],
  mutation: [
    "",
    { optimistic: "boolean", rollback_on_error: "boolean", invalidate: "strings" },
    "one token",
  ],
  frame: PAIRS,
  light: PAIRS,
  dark: PAIRS,
};

const schemas = new Map<string, Schema>();

function schemaNamed(name: string): Schema | undefined {
  const row = Object.hasOwn(ROWS, name) ? ROWS[name] : undefined;
  if (row && !schemas.has(name)) {
    const [members, keys = {}, otherKeys] = row;
    const words = members ? members.split(" ") : [];
    schemas.set(name, { name, members: words, keys: new Map(Object.entries(keys)), otherKeys });
  }
  return schemas.get(name);
}

/** The word that `Schema.members` knows a member by. Entries have none. */
export function memberWord(member: Node): string | undefined {
  if (member.kind === "keyframe") return "%";
  if (member.kind === "config_block") return member.key?.text;
  return member.children.find(({ field }) => field === "keyword")?.text;
}

/** Undefined for the body of something that is itself out of place. */
export function schemaOf(list: MemberList): Schema | undefined {
  const owner = list.parent;
  if (!owner) return undefined;
  if (owner.kind === "keyframe") return schemaNamed("frame");
  if (owner.kind === "structured_data") return schemaNamed("structured_data");
  const word = memberWord(owner) ?? "";
  if (owner.parent?.kind === "member_list" && !schemaOf(owner.parent)?.members.includes(word)) {
    return undefined;
  }
  return schemaNamed(owner.kind === "config_block" && word === "store" ? "table" : word);
}
