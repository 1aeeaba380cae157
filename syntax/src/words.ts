const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** Never a name of any kind. */
export const RESERVED_WORDS = words(
  `as bool break continue else enum f32 f64 fn for i32 i64 if impl in inplace let match mod mut own
  pub ref return self Self String struct trait u32 u64 use where while`,
);

/** The reserved words that are types. */
export const PRIMITIVE_TYPES = words("i32 i64 u32 u64 f32 f64 bool String Self");

/** Names in some places only: never in a pattern, for one. */
export const SOFT_KEYWORDS = words(
  `a11y action agent animate app assert assert_eq async atomic auth await banking biometric
  breakpoint cache camera canonical catch channel chunk clipboard component computed contract crypto
  db derive download draggable droppable duration effect embed env expect fallback false fetch field
  flag fluid form geolocation gesture guard haptic hybrid instant invalidate keyframes layout lazy
  link loading manifest manual map meta miniprogram must_use mutation navigate offline on_connect
  on_disconnect on_message optimistic outlet page parallel payment pdf permissions prompt push query
  render route router sandbox schema secret select selector shortcut signal sitemap spawn spring
  stagger store stream style suspend test theme tool trace transition true try upload validate
  virtual yield`,
);

/** The soft keywords that begin a form of their own, so that no variable can be read by them. */
export const EXPRESSION_KEYWORDS = words(
  `animate assert assert_eq await channel download env fetch flag navigate parallel prompt select
  spawn stream suspend trace try virtual`,
);

/** The soft keywords that may be the first key of an object literal. */
export const FIRST_KEY_KEYWORDS = words(
  `biometric breakpoint camera canonical chunk clipboard crypto download draggable droppable
  duration env fallback false flag fluid form geolocation haptic instant invalidate loading
  on_message optimistic page payment push query sandbox schema secret selector store style theme
  tool trace true upload validate virtual`,
);

/** Tags that take quoted attributes only. */
export const LAYOUT_TAGS = words("Stack Row Grid Center Cluster Sidebar Switcher");

/** Elements that HTML lets stand unclosed. Nectar does not. */
export const VOID_TAGS = words("area base br col embed hr img input link meta source track wbr");

export function isCapitalised(name: string): boolean {
  const first = name.charCodeAt(0);
  return first >= 65 && first <= 90;
}

/** Whether `text` is spelled like a word. It may still be a keyword. */
export function isWord(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text);
}
