import type { PropField } from "@nectar/server/preview-messages";

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;
type Values = Record<string, unknown>;

const keyOf = ({ path, type }: PropField): string => `${path.join(".")}: ${type}`;

/** The value for the runtime to convert, or nothing for the default. Throws if the text is none. */
function valueOf({ control, type, byDefault }: PropField, text: string): unknown {
  if (control === "text") return text;
  if (text.trim() === "" && byDefault !== undefined) return undefined;
  if (control === "checkbox") return text === "true";
  if (control === "json") return JSON.parse(text);
  if (control === "integer" && !isIntegerOf(type, text)) throw new Error(`This is no ${type}`);
  if (text === "") throw new Error(`This is no ${type}`);
  return text;
}

function isIntegerOf(type: string, text: string): boolean {
  if (!/^-?\d+$/.test(text)) return false;
  const [bits, value] = [Number(type.slice(1)), BigInt(text)];
  return (
    value === (type.startsWith("u") ? BigInt.asUintN(bits, value) : BigInt.asIntN(bits, value))
  );
}

function controlFor({ control, choices = [], byDefault = "" }: PropField, text: string): Control {
  if (control === "choice") {
    const select = document.createElement("select");
    select.append(...choices.map((each) => new Option(each, each)));
    return Object.assign(select, { value: text });
  }
  const common = { value: text, placeholder: byDefault, spellcheck: false };
  if (control === "json")
    return Object.assign(document.createElement("textarea"), common, { rows: 1 });
  const input = document.createElement("input");
  if (control === "checkbox")
    return Object.assign(input, { type: "checkbox", checked: text === "true" });
  if (control !== "text") Object.assign(input, { type: "number", step: "any" });
  return Object.assign(input, common);
}

/** A control for each field. A text that is no value is marked, and the last value stays. */
export class PropsForm {
  private readonly editsByComponent = new Map<string, Map<string, string>>();
  private edits = new Map<string, string>();
  private fields: readonly PropField[] = [];

  constructor(
    private readonly form: HTMLFormElement,
    private readonly onChange: () => void,
  ) {
    form.addEventListener("submit", (event) => event.preventDefault());
  }

  get props(): Values {
    // A prop or field may have any name, such as `constructor`.
    const empty = (): Values => Object.create(null) as Values;
    const props = empty();
    for (const field of this.fields) {
      const text =
        this.edits.get(keyOf(field)) ?? (field.byDefault === undefined ? field.initial : undefined);
      if (text === undefined) continue;
      const [prop = "", part] = field.path;
      const holder = part === undefined ? props : ((props[prop] ??= empty()) as Values);
      holder[part ?? prop] = valueOf(field, text);
    }
    return props;
  }

  switchTo(component: string): void {
    this.edits = this.editsByComponent.get(component) ?? new Map<string, string>();
    this.editsByComponent.set(component, this.edits);
    this.setFields([]);
  }

  setFields(fields: readonly PropField[]): void {
    if (JSON.stringify(fields) === JSON.stringify(this.fields)) return;
    this.fields = fields;
    this.draw();
  }

  reset(): void {
    this.edits.clear();
    this.draw();
    this.onChange();
  }

  private draw(): void {
    this.form.replaceChildren(...this.fields.map((field) => this.rowFor(field)));
  }

  private rowFor(field: PropField): HTMLElement {
    const control = controlFor(field, this.edits.get(keyOf(field)) ?? field.initial);
    control.name = field.path.join(".");
    control.addEventListener("input", () => this.edit(field, control));
    const name = Object.assign(document.createElement("span"), { textContent: control.name });
    const type = Object.assign(document.createElement("code"), { textContent: field.type });
    const row = document.createElement("label");
    row.append(name, control, type);
    return row;
  }

  private edit(field: PropField, control: Control): void {
    const text =
      field.control === "checkbox" && "checked" in control
        ? String(control.checked)
        : control.value;
    try {
      valueOf(field, text);
    } catch (error) {
      control.setCustomValidity(
        (control.title = error instanceof Error ? error.message : String(error)),
      );
      return;
    }
    control.setCustomValidity((control.title = ""));
    this.edits.set(keyOf(field), text);
    this.onChange();
  }
}
