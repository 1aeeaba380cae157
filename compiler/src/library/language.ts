import { entries, type Entry } from "./table.js";

const LANGUAGE = ["language"];

/** What lowering calls for the language's own forms. No program can name these. */
export const language = (): Entry[] => [
  ...entries(LANGUAGE, "values", "zero"),
  ...entries(LANGUAGE, "places", "references"),
  ...entries(LANGUAGE, "text", "format"),
  ...entries(LANGUAGE, "numbers", "range exact index=narrowIndex"),
  ...entries(LANGUAGE, "tasks", "spawn parallel channel chunks then=afterwards resolved"),
  ...entries(LANGUAGE, "assertions", "assert assertEqual"),
  ...entries(LANGUAGE, "signals", "effect=storeEffect settle"),
  ...entries(["dynamic"], "dynamic", "add=dynamicAdd call=callMethod elements"),
  ...entries(["dynamic"], "shapes", "isAbsent"),
];
