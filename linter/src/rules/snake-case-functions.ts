import { builtinNamed } from "@nectar/analysis";
import { type Node, SOFT_KEYWORDS } from "@nectar/syntax";
import { isSpelledIn } from "../rename/mentions.js";
import type { Context, LintedFile, LintFix, Rule } from "../rule.js";
import { renameFix, wordsOf } from "../support/renaming.js";

const MINIPROGRAM_HOOKS = ["onLaunch", "onShow", "onHide"];

export const snakeCaseFunctions: Rule = {
  name: "snake-case-functions",
  severity: "warning",
  isOptIn: false,
  summary: "The name of a function or method is not in snake_case.",
  details: `The rule covers functions, methods, actions, computeds, effects and tools. A trait's
method is reported at the trait, not in each \`impl\`. The miniprogram hooks \`onLaunch\`, \`onShow\` and
\`onHide\` are left alone.`,
  fixing: `renames it throughout the program. Safe for a private free function whose new name is no
keyword, no built-in and not yet in use. Otherwise unsafe, since public functions and methods are
exported by name. There is no fix if the rename would collide or could miss a use.`,
  example: {
    bad: `
fn halfOf(n: i32) -> i32 {
    n / 2
}

pub fn label(n: i32) -> String {
    f"{halfOf(n)} each"
}
`,
    good: `
fn half_of(n: i32) -> i32 {
    n / 2
}

pub fn label(n: i32) -> String {
    f"{half_of(n)} each"
}
`,
  },
  visit: {
    function_item: (item, context) => checkName(item, item.name, context),
    channel_handler: (handler, context) => checkName(handler, handler.name, context),
  },
};

function checkName(item: Node, name: Node | undefined, { report }: Context): void {
  if (!name || name.text === name.text.toLowerCase()) return;
  const owner = item.parent?.kind === "member_list" ? item.parent.parent : undefined;
  if (owner?.kind === "impl_item" && owner.trait) return;
  if (owner?.token("miniprogram") && MINIPROGRAM_HOOKS.includes(name.text)) return;

  const noun = owner?.kind === "trait_item" ? "trait method" : owner ? "method" : "function";
  const wanted = snakeCase(name.text);
  const isPrivateAndFree = !owner && !item.token("pub");
  report((file) => ({
    at: name,
    message: `${noun} \`${name.text}\` should use snake_case naming`,
    hint: `Rename it to \`${wanted}\`.`,
    fix: () => renameFix(file, name, wanted, isPrivateAndFree ? safetyOf(wanted, file) : "unsafe"),
  }));
}

function safetyOf(wanted: string, { project, analysis }: LintedFile): LintFix["safety"] {
  const isTaken =
    wanted === "main" ||
    SOFT_KEYWORDS.has(wanted) ||
    builtinNamed(wanted) !== undefined ||
    isSpelledIn(project, project.filesSeeing(analysis.path), wanted);
  return isTaken ? "unsafe" : "safe";
}

function snakeCase(name: string): string {
  const leading = /^_*/.exec(name)?.[0] ?? "";
  return leading + wordsOf(name).join("_").toLowerCase();
}
