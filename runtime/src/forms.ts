import { member } from "./conversions.js";
import { isAbsent, isList } from "./shapes.js";
import { batch, signal, type Signal } from "./signals.js";

/** A field's rules as they are written, with functions that reach its state. */
export interface Field {
  readonly name: string;
  /** The names of its settings, as they are written. */
  readonly order: readonly string[];
  readonly label?: unknown;
  /** `true`, `false`, or the message to show. */
  readonly required?: unknown;
  readonly email?: boolean;
  readonly url?: boolean;
  readonly min_length?: number;
  readonly max_length?: number;
  readonly pattern?: string;
  readonly validate?: (value: unknown) => unknown;
  readonly read: () => unknown;
  readonly reset: () => void;
}

export interface Form {
  $fields: readonly Field[];
  $onSubmit: ((values: unknown) => unknown) | undefined;
  /** By field, the message of its first failing rule at the last `validate`. */
  $errors: Signal<Record<string, string>>;
}

/** A field may be called `constructor`. */
const noErrors = (): Record<string, string> => Object.create(null) as Record<string, string>;

export function define(form: Form, fields: readonly Field[], onSubmit?: Form["$onSubmit"]): void {
  form.$fields = fields;
  form.$onSubmit = onSubmit;
  form.$errors = signal(noErrors());
}

function isWebAddress(text: string): boolean {
  return /^https?:\/\/\S+$/i.test(text) && URL.canParse(text);
}

function verdictOf(field: Field, value: unknown, label: string): string | undefined {
  const verdict = field.validate?.(value);
  const message =
    member(verdict, "Err") ?? (typeof verdict === "string" && verdict !== "" ? verdict : undefined);
  if (typeof message === "string") return message;
  return verdict === false || message !== undefined ? `${label} is not valid` : undefined;
}

/** The message of the first rule that fails, in the order written. */
function brokenRule(field: Field, value: unknown, label: string): string | undefined {
  const text = ["string", "number", "bigint"].includes(typeof value) ? String(value) : "";
  const length = isList(value) ? value.length : [...text].length;
  const { min_length: least = 0, max_length: most = Infinity, pattern = "" } = field;
  for (const rule of field.order) {
    if (rule === "min_length" && length < least)
      return `${label} must have at least ${least} characters`;
    if (rule === "max_length" && length > most)
      return `${label} must have at most ${most} characters`;
    if (rule === "pattern" && !new RegExp(pattern).test(text))
      return `${label} is not in the right format`;
    if (rule === "email" && field.email && !/^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(text))
      return `${label} must be an email address`;
    if (rule === "url" && field.url && !isWebAddress(text)) return `${label} must be a web address`;
    const verdict = rule === "validate" ? verdictOf(field, value, label) : undefined;
    if (verdict !== undefined) return verdict;
  }
  return undefined;
}

function errorOf(field: Field): string | undefined {
  const value = field.read();
  const { required } = field;
  const label = typeof field.label === "string" ? field.label : field.name;
  const isEmpty = isAbsent(value) || value === "" || (isList(value) && value.length === 0);
  const isBlank = isEmpty || value === false || (typeof value === "string" && value.trim() === "");
  if (required && isBlank) return typeof required === "string" ? required : `${label} is required`;
  return isEmpty ? undefined : brokenRule(field, value, label);
}

export function isValid(form: Form): boolean {
  return form.$fields.every((field) => errorOf(field) === undefined);
}

export function validate(form: Form): boolean {
  const errors = noErrors();
  for (const field of form.$fields) {
    const error = errorOf(field);
    if (error !== undefined) errors[field.name] = error;
  }
  batch(() => (form.$errors.value = errors));
  return Object.keys(errors).length === 0;
}

export function values(form: Form): unknown {
  return Object.fromEntries(form.$fields.map(({ name, read }) => [name, read()]));
}

/** Gives what `on_submit` gives, so that a caller can wait for it. */
export function submit(form: Form): unknown {
  return batch(() => (validate(form) ? form.$onSubmit?.(values(form)) : undefined));
}

export function reset(form: Form): void {
  batch(() => {
    for (const field of form.$fields) field.reset();
    form.$errors.value = noErrors();
  });
}

/** The message that a field shows, or an empty text. */
export function shownError(form: Form, name: string): string {
  return form.$errors.value[name] ?? "";
}
