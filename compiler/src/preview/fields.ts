// The form in which a preview's props are edited.
import type { State } from "../ir/program.js";
import {
  BOOL,
  displayType,
  isFloat,
  isOption,
  isPlainEnum,
  STRING,
  type Type,
} from "../ir/types.js";
import { isData } from "../js/views/props.js";

export interface PropField {
  /** A prop's name, and for a part of a struct the field's. */
  readonly path: readonly string[];
  readonly type: string;
  readonly control: "text" | "integer" | "float" | "checkbox" | "choice" | "json";
  readonly choices?: readonly string[];
  /** What the control holds at first. */
  readonly initial: string;
  /** The default as it is written. It applies until the control is edited. */
  readonly byDefault?: string | undefined;
}

const SAMPLE_LENGTH = 2;

/** None for a prop that is no data, such as a callback. */
export function fieldsOf({ name, type, initial }: State, byDefault?: string): PropField[] {
  if (!isData(type)) return [];
  if (byDefault === undefined) {
    return type.kind === "struct"
      ? type.fields.map((each) => field([name, each.name], each.type, each.choices))
      : [field([name], type)];
  }
  const made = field([name], type);
  let shown = "";
  if (initial.kind === "constant" && made.control !== "json") shown = String(initial.value);
  else if (initial.kind === "variant" && made.control === "choice") shown = initial.name;
  return [{ ...made, initial: shown, byDefault }];
}

function field(path: string[], type: Type, given?: readonly string[]): PropField {
  const isChoice = type.kind === "enum" && isPlainEnum(type);
  const choices = isChoice ? type.variants.map(({ name }) => name) : given;
  const common = { path, type: displayType(type) };
  if (choices) return { ...common, control: "choice", choices, initial: choices[0] ?? "" };
  const control = controlFor(type);
  const sample = sampleOf(type, path.at(-1) ?? "", 1, []);
  const isText = control === "text" && typeof sample === "string";
  return { ...common, control, initial: isText ? sample : JSON.stringify(sample) };
}

function controlFor(type: Type): PropField["control"] {
  if (type.kind !== "primitive") return "json";
  if (type === STRING) return "text";
  if (type === BOOL) return "checkbox";
  return isFloat(type) ? "float" : "integer";
}

/** As JSON. Elements differ by their `count`, since rows may be keyed by any part of them. */
function sampleOf(type: Type, name: string, count: number, around: readonly Type[]): unknown {
  if (isOption(type) || (type.kind !== "array" && around.includes(type))) return null;
  const part = (each: Type, label = name, nth = count): unknown =>
    sampleOf(each, label, nth, [...around, type]);
  switch (type.kind) {
    case "primitive":
      if (type === STRING) return count > 1 ? `${name} ${count}` : name;
      return type === BOOL ? false : count;
    case "array":
      if (around.includes(type.element)) return [];
      return Array.from({ length: SAMPLE_LENGTH }, (_, at) => part(type.element, name, at + 1));
    case "tuple":
      return type.elements.map((each) => part(each));
    case "struct":
      return Object.fromEntries(
        type.fields.map((each) => [each.name, each.choices?.[0] ?? part(each.type, each.name)]),
      );
    case "enum": {
      const [first] = type.variants;
      if (!first?.payload.length) return first?.name ?? null;
      const payload = first.payload.map((each) => part(each));
      return { [first.name]: payload.length === 1 ? payload[0] : payload };
    }
    case "opaque":
      return type.name === "HashMap" ? {} : [];
    default:
      return null;
  }
}
