import { entries, type Entry, FREE, TYPED } from "./table.js";

const SEQUENCES = ["Vec", "Iterator"];
const EITHER = ["Option", "Result"];
const INTEGERS = ["i32", "u32", "i64", "u64"];
const FLOATS = ["f32", "f64"];
const MOMENTS = ["Instant", "Date", "ZonedDateTime", "time"];
const LENDS = { types: ["part"] } as const;

/** The functions of floats whose result may need more digits than an `f32` has. */
const INEXACT = `sqrt exp ln log2 log10 sin cos tan asin acos atan atan2 hypot to_radians
  to_degrees log cbrt recip tanh pow powf=pow powi=pow`;

const strings = (): Entry[] => [
  ...entries(
    ["String"],
    "strings",
    `len is_empty contains starts_with ends_with trim trim_start trim_end split split_once
    split_whitespace lines to_upper to_lower to_uppercase=toUpper to_lowercase=toLower capitalize
    chars bytes char_at concat slice substring=slice replace repeat index_of find
    rfind strip_prefix strip_suffix parse_int=parseInteger parse_float=parseDecimal
    parse_f64=parseDecimal reverse rev=reverse clear push pop new=create from as_str=from
    to_owned=from is_alphabetic is_numeric is_alphanumeric is_ascii_digit is_whitespace is_uppercase
    is_lowercase is_ascii_alphabetic is_ascii_alphanumeric is_ascii_uppercase is_ascii_lowercase
    to_ascii_uppercase to_ascii_lowercase eq_ignore_ascii_case trim_matches trim_start_matches
    trim_end_matches splitn rsplit_once matches as_bytes=bytes len_utf8=len to_digit is_digit rsplit
    replacen into=from is_ascii is_ascii_hexdigit is_ascii_punctuation is_ascii_whitespace retain`,
  ),
  ...entries(
    ["String"],
    "string-edits",
    "char_indices split_at insert insert_str=insert remove truncate",
  ),
  ...entries(["String"], "string-parse", "parse", { types: ["result"] }),
  ...entries(
    FREE,
    "strings",
    "capitalize char_at chars to_uppercase=toUpper parse_f64=parseDecimal",
  ),
  ...entries(
    ["string"],
    "strings",
    `capitalize char_at chars concat contains starts_with ends_with index_of replace reverse slice split
    to_lower to_upper trim parse_int=parseInteger parse_float=parseDecimal`,
  ),
  ...entries(["string"], "text", "fromBool=text fromF64=text fromI32=text", TYPED),
];

const sequences = (): Entry[] => [
  ...entries(
    SEQUENCES,
    "arrays",
    `len count=len is_empty get nth=get first last contains index_of iter=itself into_iter=itself
    cloned=itself copied=itself to_vec=itself map filter filter_map flat_map flatten fold for_each
    find find_map position any all partition slice take skip take_while skip_while step_by chunks
    windows chain enumerate zip rev starts_with ends_with push pop insert
    remove swap clear truncate extend retain dedup fill reverse rposition split_at swap_remove
    extend_from_slice resize next next_if next_back=pop peek=first peekable=itself split_first
    split_last partition_point to_owned=itself as_slice=itself map_while scan unzip repeat
    chunks_exact append drain split_off rotate_left rotate_right dedup_by_key`,
  ),
  ...entries(
    SEQUENCES,
    "lending",
    "iter_mut=elements get_mut=element first_mut=first last_mut=last",
    LENDS,
  ),
  ...entries(["Vec"], "arrays", "new=create with_capacity=create"),
  ...entries(SEQUENCES, "aggregates", "min_by max_by sort_by sort_unstable_by=sortBy"),
  ...entries(
    SEQUENCES,
    "aggregates",
    "min_by_key max_by_key sort_by_key sort_unstable_by_key=sortByKey",
    { types: ["key"] },
  ),
  ...entries(SEQUENCES, "aggregates", "collect", { types: ["result"] }),
  ...entries(
    SEQUENCES,
    "aggregates",
    `reduce sum product min max join sort sort_asc=sort sort_str_asc=sort sort_desc=sortDescending
    sort_str_desc=sortDescending sort_unstable=sort concat is_sorted binary_search`,
    TYPED,
  ),
];

const options = (): Entry[] => [
  ...entries(
    EITHER,
    "options",
    "unwrap_or unwrap_or_else map map_or and_then or_else as_ref=itself and or map_or_else",
  ),
  ...entries(EITHER, "options", "unwrap_or_default", TYPED),
  ...entries(
    ["Option"],
    "options",
    `is_some=holds is_none=lacks is_some_and=holdsAnd unwrap expect filter ok_or ok_or_else take
    cloned=itself copied=itself as_deref=itself is_none_or zip replace xor flatten iter
    into_iter=iter`,
  ),
  ...entries(["Option"], "lending", "as_mut=payload get_or_insert get_or_insert_with", LENDS),
  ...entries(["bool"], "options", "then=when then_some"),
  ...entries(
    ["Result"],
    "options",
    "is_ok=holds is_err=lacks is_ok_and=holdsAnd map_err is_err_and ok=success err=failure",
  ),
  ...entries(["Result"], "options", "unwrap=unwrapOk expect=expectOk unwrap_err expect_err", TYPED),
];

const tables = (): Entry[] => [
  ...entries(["HashMap", "HashSet"], "maps", "len is_empty clear iter into_iter=iter"),
  ...entries(
    ["HashMap"],
    "maps",
    `new=createMap get insert remove contains_key=contains keys values
    from=mapFrom entry extend=insertAll into_keys=keys into_values=values`,
  ),
  ...entries(
    ["HashMap"],
    "lending",
    "get_mut=value values_mut=values iter_mut=entries retain",
    LENDS,
  ),
  ...entries(["HashMapEntry"], "lending", "or_insert or_insert_with or_default and_modify", LENDS),
  ...entries(
    ["HashSet"],
    "maps",
    `new=createSet insert=add remove=discard contains union
    intersection difference is_subset from=setFrom extend=addAll retain=retainValues is_superset
    is_disjoint symmetric_difference`,
  ),
];

const numbers = (): Entry[] => [
  ...entries([...FREE, ...INTEGERS, ...FLOATS], "maths", "abs min max clamp", TYPED),
  ...entries([...INTEGERS, ...FLOATS], "maths", "signum rem_euclid", TYPED),
  ...entries(
    INTEGERS,
    "integers",
    "sqrt is_positive is_negative count_ones leading_zeros trailing_zeros is_power_of_two",
  ),
  ...entries(["i32"], "integers", "then=orElse then_with reverse"),
  ...entries(
    INTEGERS,
    "integers",
    `pow wrapping_add wrapping_sub wrapping_mul saturating_add saturating_sub saturating_mul
    checked_add checked_sub checked_mul checked_div checked_rem checked_pow checked_neg abs_diff
    div_euclid div_ceil isqrt`,
    TYPED,
  ),
  ...entries([...FREE, ...FLOATS], "maths", "floor ceil round"),
  ...entries(FLOATS, "maths", "trunc fract is_nan is_finite is_infinite partial_cmp total_cmp"),
  ...entries(["f64"], "maths", INEXACT),
  ...entries(["f32"], "maths", INEXACT).map(([builtin, { module, name }]): Entry => [
    builtin,
    { module, name: `${name}Single` },
  ]),
  ...entries(FREE, "maths", "sqrt pow random_float=random"),
];

const time = (): Entry[] => [
  ...entries(FREE, "time", "performance_now"),
  ...entries(["timer"], "time", "now=performanceNow"),
  ...entries(["Duration"], "time", "millis seconds minutes hours days"),
  ...entries(
    ["time"],
    "time",
    `now date zoned duration_millis=millis duration_seconds=seconds duration_minutes=minutes
    duration_hours=hours duration_days=days`,
  ),
  ...entries(MOMENTS, "time", "add"),
  ...entries(["Instant", "ZonedDateTime", "time"], "time", "in_timezone"),
  ...entries(MOMENTS, "date-patterns", "format"),
];

/** The language's own types and functions. */
export const core = (): Entry[] => [
  ...strings(),
  ...sequences(),
  ...options(),
  ...tables(),
  ...numbers(),
  ...time(),
  ...entries(FREE, "values", "cmp=compare", TYPED),
  ...entries(FREE, "tasks", "channel"),
  ...entries([...FREE, "Channel"], "tasks", "send"),
  ...entries([...FREE, "Channel"], "tasks", "recv", { timing: "waits" }),
  ...entries(FREE, "console", "print=log println=log console_log=log console_warn=warn"),
  ...entries(FREE, "console", "console_error=error"),
  ...entries(["console"], "console", "log warn error"),
];
