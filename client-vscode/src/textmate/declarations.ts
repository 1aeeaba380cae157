// Items and members. Most of their keywords are also legal names, so each is coloured only in the
// shape that makes it a keyword: `store Cart {` but not `let store = …` or `if store {`.
import {
  DECLARED_NAME,
  groups,
  include,
  MEMBER_START,
  NAME,
  oneOf,
  re,
  sequence,
  token,
  type Rule,
} from "./rule.js";

const ITEM = oneOf(`
  agent app auth banking breakpoint breakpoints cache channel component contract db embed form
  keyframes map miniprogram page payment pdf router spring stagger store theme upload`);
const FUNCTION_MEMBER = oneOf("action computed effect gesture mutation query tool");
const BLOCK_MEMBER = oneOf(`
  breakpoint breakpoints dark error_boundary fallback layout light manifest meta offline
  permissions push render skeleton`);
const STRING_MEMBER = oneOf("chunk index provider route shortcut store test transition");
const HANDLER = oneOf("on_connect on_disconnect on_message");

const KEYWORD = "storage.type";
const MODIFIER = "storage.modifier";

const PARAMETERS: Rule = {
  begin: re`\(`,
  // An unclosed list ends at the body, so that it spoils nothing below.
  end: re`\)|(?=[{};])`,
  patterns: [
    token(re`\b${NAME}(?=\s*:(?!:))`, "variable.parameter"),
    {
      begin: "(=)",
      beginCaptures: groups("keyword.operator"),
      end: "(?=[,)};])",
      patterns: include("default-value"),
    },
    ...include("code"),
  ],
};

/** A keyword and a name, then any generics and parameters. */
function signature(begin: string, ...scopes: string[]): Rule {
  const generics: Rule = { begin: "<", end: re`>|(?=[({};])`, patterns: include("code") };
  return {
    begin,
    beginCaptures: groups(...scopes),
    end: re`(?<=\))|(?![\s(<])|$`,
    patterns: [generics, PARAMETERS],
  };
}

export const DECLARATIONS: Record<string, Rule> = {
  "default-value": {
    patterns: [
      { begin: re`[(\[]`, end: re`[)\]]|(?=[};])`, patterns: include("default-value") },
      ...include("code"),
    ],
  },
  declaration: {
    patterns: [
      signature(re`\b(fn)\b(?:\s+(${NAME}))?`, KEYWORD, "entity.name.function"),
      signature(
        re`(${FUNCTION_MEMBER})\s+(${DECLARED_NAME})(?=\s*(?:[({:]|$))`,
        KEYWORD,
        "entity.name.function",
      ),
      signature(
        re`(${ITEM})\s+(${DECLARED_NAME})(?=\s*(?:[({<]|->|where\b|//|$))`,
        KEYWORD,
        "entity.name.type",
      ),
      sequence(re`\b(struct|enum|trait)\s+(${NAME})`, KEYWORD, "entity.name.type"),
      sequence(re`\b(mod)\s+(${NAME})`, KEYWORD, "entity.name.namespace"),
      sequence(
        re`\b(signal)\s+((?:(?:atomic|secret)\s+)*)(${DECLARED_NAME})`,
        KEYWORD,
        MODIFIER,
        "variable.other",
      ),
      sequence(
        re`\b(field|selector|prompt)\s+(${DECLARED_NAME})(?=\s*[:=])`,
        KEYWORD,
        "variable.other",
      ),
      sequence(
        re`${MEMBER_START}(a11y)(?:\s+(auto|manual|hybrid)\b|(?=\s*;))`,
        KEYWORD,
        "constant.language",
      ),
      sequence(re`${MEMBER_START}(${BLOCK_MEMBER})(?=\s*(?:render\s*)?\{)`, KEYWORD),
      token(re`(?<=\brender )render\b|(?<=\bpermissions: )permissions(?=\s*\{)`, KEYWORD),
      sequence(re`${MEMBER_START}(fallback)(?=\s*=>)`, KEYWORD),
      sequence(re`${MEMBER_START}(index)(?=\s+${NAME}\s*=>)`, KEYWORD),
      sequence(
        re`(?:${MEMBER_START}|(?<=[A-Za-z0-9])(?<!\bif|\bin|\bmatch|\bwhile)\s+)(guard)(?=\s*\{)`,
        KEYWORD,
      ),
      token(re`${STRING_MEMBER}(?=\s+")`, KEYWORD),
      token(re`${HANDLER}(?=\s+fn\b)`, KEYWORD),
      token(re`\b(?:async|must_use|lazy|secret)(?=\s+(?:for\b|${DECLARED_NAME}))`, MODIFIER),
    ],
  },
};
