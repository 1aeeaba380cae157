import { DECLARED_NAME, NAME, oneOf, re, sequence, token, type Rule } from "./rule.js";

const CONTROL = oneOf("break continue else for if in match return while");
const BUILT_IN_CALL = oneOf("animate assert assert_eq download env fetch flag import navigate");
const PRIMITIVE = oneOf("bool f32 f64 i32 i64 u32 u64 String");
const CALL = re`(?=\s*\()`;

export const EXPRESSIONS: Record<string, Rule> = {
  /** After `.` or `::` every word is a name, even `match` or `fetch`. */
  member: {
    patterns: [
      token(re`\.\.`, "keyword.operator"),
      ...[
        [re`\??\.`, re`[A-Z]\w*(?=\s*\{)`, "entity.name.type"],
        [re`\??\.|::`, re`[a-z_]\w*${CALL}`, "entity.name.function"],
        [re`\??\.`, NAME, "variable.other.property"],
        ["::", re`[a-z_]\w*(?=::)`, "entity.name.namespace"],
        ["::", re`[a-z_]\w*`, "variable.other"],
      ].map(([accessor, name, scope = ""]) =>
        sequence(re`(${accessor})(${name})`, "punctuation.accessor", scope),
      ),
      sequence(
        re`\b([A-Z]\w*)(::)([A-Z]\w*)`,
        "entity.name.type",
        "punctuation.accessor",
        "variable.other.enummember",
      ),
    ],
  },
  keyword: {
    patterns: [
      token(CONTROL, "keyword.control"),
      token(oneOf("as use where"), "keyword.other"),
      token(oneOf("enum impl let mod struct trait"), "storage.type"),
      token(oneOf("inplace mut own pub ref"), "storage.modifier"),
      token(oneOf("true false"), "constant.language"),
      token(oneOf("self Self"), "variable.language"),
      token(PRIMITIVE, "support.type.primitive"),
      token(re`\b(?:try|spawn|select|parallel)(?=\s*\{)`, "keyword.control"),
      token(re`\b(?:suspend|trace)${CALL}`, "keyword.control"),
      token(
        re`\b(?:await|catch|stream|throw|virtual|yield)(?=\s+(?:${DECLARED_NAME}|[\d"(\[]))`,
        "keyword.control",
      ),
      token(re`\bprompt(?=\s*")`, "keyword.control"),
      token(re`${BUILT_IN_CALL}${CALL}|\bchannel(?=[<(])|\bvec!`, "support.function"),
      token(re`'[A-Za-z]\w*`, "storage.modifier.lifetime"),
    ],
  },
  name: {
    patterns: [
      token(oneOf("Some None Ok Err"), "variable.other.enummember"),
      token(re`\b[A-Z][A-Z\d]*_[A-Z\d_]*\b|\b[A-Z]{3,}\b`, "variable.other.constant"),
      token(re`\b[A-Z]\w*`, "entity.name.type"),
      token(re`\b${NAME}(?=::)`, "entity.name.namespace"),
      token(re`\b${NAME}${CALL}`, "entity.name.function"),
      token(re`\b${NAME}(?=\s*:)`, "variable.other.property"),
      token(re`\b${NAME}`, "variable.other"),
    ],
  },
  punctuation: {
    patterns: [
      token(re`::|\??\.`, "punctuation.accessor"),
      token(re`->|=>|&&|\|\||[-+*/=!<>]=?|[%&|?]`, "keyword.operator"),
      token("[,:]", "punctuation.separator"),
      token(";", "punctuation.terminator"),
    ],
  },
};
