import { entries, type Entry } from "./table.js";

const LANGUAGE = ["language"];

/** What lowering calls for the language's own forms. No program can name these. */
export const language = (): Entry[] => [
  ...entries(LANGUAGE, "values", "zero"),
  ...entries(["range"], "ranges", "contains step_by take take_while find any all"),
  // The methods of text, when they are given a test of characters or a list of them.
  ...entries(
    ["pattern"],
    "string-patterns",
    `contains starts_with ends_with find rfind split rsplit split_once matches replace trim_matches
    trim_start_matches trim_end_matches`,
  ),
  ...entries(LANGUAGE, "arrays", "between popIf"),
  ...entries(LANGUAGE, "places", "converting"),
  ...entries(LANGUAGE, "string-edits", "textBetween=between"),
  ...entries(LANGUAGE, "text", "format"),
  ...entries(LANGUAGE, "numbers", "range exact index=narrowIndex"),
  ...entries(LANGUAGE, "tasks", "spawn parallel channel chunks then=afterwards resolved"),
  ...entries(LANGUAGE, "assertions", "assert assertEqual"),
  ...entries(LANGUAGE, "signals", "effect=storeEffect settle"),
  ...entries(["dynamic"], "dynamic", "add=dynamicAdd call=callMethod elements"),
  ...entries(["dynamic"], "shapes", "isAbsent"),
];
