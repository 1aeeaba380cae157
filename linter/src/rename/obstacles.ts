import { memoBy, type NectarSymbol, type Program, sameSymbol } from "@nectar/analysis";
import {
  contains,
  enclosing,
  EXPRESSION_KEYWORDS,
  isWord,
  type Node,
  RESERVED_WORDS,
} from "@nectar/syntax";
import { isBuiltinTag } from "../support/elements.js";
import { namesSpelled } from "../support/names.js";
import { isAlias, isSeenInOneMember, type Plan } from "./edits.js";
import { placeOf } from "./mentions.js";

/** The methods that the runtime calls by name, for each kind of item. */
const HOOKS: Partial<Record<NectarSymbol["kind"], readonly string[]>> = {
  component: ["init", "load_more", "on_destroy"],
  page: ["init", "load_more", "on_destroy"],
  agent: ["on_stream_token", "on_stream_done"],
  struct: ["to_string"],
  enum: ["to_string"],
  form: ["on_submit"],
  channel: ["on_connect", "on_message", "on_disconnect"],
  auth: ["on_login", "on_logout", "on_error"],
  payment: ["on_success", "on_error"],
  banking: ["on_success", "on_exit", "on_error"],
  map: ["on_ready", "on_click"],
  upload: ["on_progress", "on_complete", "on_error"],
  miniprogram: ["onLaunch", "onShow", "onHide"],
};

/** Why the symbol can have no other name at all. */
export function whyNameIsFixed(symbol: NectarSymbol): string | undefined {
  const { kind, name, owner, declaration } = symbol;
  if (symbol.modulePath !== undefined) return `the module \`${name}\` is named after its file`;
  if (!declaration?.name) return `\`${name}\` is built in`;
  if (kind === "import" && !isAlias(symbol)) {
    return `the declaration of \`${name}\` is not in this program`;
  }
  if (kind !== "method") return undefined;
  if (owner && HOOKS[owner.kind]?.includes(name))
    return `the runtime calls \`${name}\` by its name`;
  const trait = enclosing(declaration.node, "impl_item")?.trait;
  const isOurs = owner?.traits.some(
    (each) => each.name === trait?.text && each.kind === "trait" && !each.isBuiltin,
  );
  return trait && !symbol.target?.declaration && !isOurs
    ? `\`${name}\` is required by \`${trait.text}\`, which is not declared in this program`
    : undefined;
}

/** Keywords that fail only in some places are found by parsing the result. */
export function whyNameIsInvalid(symbol: NectarSymbol, name: string): string | undefined {
  if (!isWord(name) || name === "_") {
    return `\`${name}\` is not a name: use ASCII letters, digits and \`_\`, and no digit first`;
  }
  const isReadBare = symbol.isLocal || isItem(symbol) || symbol.kind === "import";
  const isKeyword = RESERVED_WORDS.has(name) || name === "true" || name === "false";
  if (isKeyword || (isReadBare && EXPRESSION_KEYWORDS.has(name))) return `\`${name}\` is a keyword`;
  const isTag = symbol.kind === "component" || symbol.kind === "page";
  return isTag && isBuiltinTag(name) ? `\`${name}\` is a built-in tag` : undefined;
}

function isItem({ owner, kind }: NectarSymbol): boolean {
  return owner?.kind === "module" && kind !== "import";
}

/** A view's `init_*` method that nothing refers to runs because of its name. */
export function whyCallIsLost({ symbol, newName, nodes }: Plan): string | undefined {
  const { kind, name, owner, signature } = symbol;
  const isOfView = kind === "method" && (owner?.kind === "component" || owner?.kind === "page");
  const runsByName = isOfView && nodes.size === 1 && signature?.parameters.length === 0;
  return runsByName && name.startsWith("init_") && !/^init(?:_|$)/.test(newName)
    ? `the runtime calls \`${name}\` because its name starts with \`init_\``
    : undefined;
}

export function whyNameCollides(plan: Plan): string | undefined {
  const [other] = plan.family.flatMap((symbol) => rivalsOf(symbol, plan));
  if (!other) return undefined;
  const { path, name } = (other.origin ?? other).declaration ?? {};
  if (path !== undefined && name)
    return `\`${other.name}\` is already declared at ${placeOf(path, name)}`;
  return `\`${other.owner?.name ?? ""}\` already has a built-in \`${other.name}\``;
}

function rivalsOf(symbol: NectarSymbol, plan: Plan): readonly NectarSymbol[] {
  const { project, newName, paths } = plan;
  if (isSeenInOneMember(symbol)) return rivalsInSameList(symbol, plan);
  if (!isItem(symbol) && symbol.kind !== "import") return rivalMembers(symbol, newName);

  // The generated code has one namespace, so items collide across modules.
  const programs = new Set(paths.map((path) => project.programOf(path)));
  const items = [...programs].flatMap((program) => itemsByName(program).get(newName) ?? []);
  items.push(...rivalViews(symbol, plan));
  const edited = [...new Set(plan.edits.map(({ path }) => path))];
  const imports = edited.flatMap((path) => project.analyze(path)?.imports ?? []);
  const isSame = (a: NectarSymbol | undefined, b: NectarSymbol): boolean => !!a && sameSymbol(a, b);
  return [
    ...(symbol.kind === "import"
      ? items.filter((item) => item.declaration?.path === edited[0])
      : items),
    ...imports.filter((each) => each.name === newName && !isSame(each.target, symbol)),
  ];
}

const itemsByName = memoBy(
  ({ items }: Program) => new Map(items.map((item) => [item.name, item])),
  new WeakMap(),
);

const VIEWS: readonly NectarSymbol["kind"][] = ["component", "page", "agent", "form"];

/** A tag finds a view in any file of its package, even one that nothing loads. */
function rivalViews(symbol: NectarSymbol, { project, onlookers, newName }: Plan): NectarSymbol[] {
  const manifest = symbol.declaration && project.manifestFor(symbol.declaration.path);
  if (!manifest || !VIEWS.includes(symbol.kind)) return [];
  return onlookers
    .filter((path) => project.manifestFor(path) === manifest)
    .filter((path) => project.textOf(path)?.includes(newName))
    .flatMap((path) => project.analyze(path)?.items ?? [])
    .filter(({ kind, name }) => name === newName && VIEWS.includes(kind));
}

function rivalMembers(symbol: NectarSymbol, newName: string): NectarSymbol[] {
  const { owner, name, kind } = symbol;
  if (!owner) return [];
  const hasAccessors = kind === "signal" || kind === "selector";
  const accessors = hasAccessors ? owner.members.filter(({ origin }) => origin === symbol) : [];
  const wanted = [newName, ...accessors.map((each) => each.name.slice(0, -name.length) + newName)];
  return wanted
    .flatMap((each) => owner.membersNamed(each))
    .filter((other) => other.origin !== symbol)
    .filter((other) => !owner.isDataType || (other.kind === "field") === (kind === "field"));
}

/** A variable may shadow another, but not within one list of parameters or one pattern. */
function rivalsInSameList({ declaration }: NectarSymbol, plan: Plan): NectarSymbol[] {
  const analysis = declaration && plan.project.analyze(declaration.path);
  if (!analysis || !declaration.name) return [];
  const list = listAround(declaration.name);
  return namesSpelled(analysis.tree, plan.newName).flatMap((other) => {
    const symbol = contains(list, other) ? analysis.symbolOf(other) : undefined;
    return symbol?.declaration?.name === other ? symbol : [];
  });
}

function listAround(name: Node): Node {
  const isList = ({ kind }: Node): boolean => /parameter|pattern/.test(kind);
  let node = name;
  while (node.parent && isList(node.parent)) node = node.parent;
  return node;
}
