// The browser renders as ever, off the page. Then each element that the server's HTML also has
// gives way to the server's, and whatever differs is repaired. So the HTML needs no markers.
import { appElement, attach, type Component, propsOf } from "./components.js";
import type { Control } from "./controls.js";
import { adopt, fragment } from "./dom.js";
import { loading } from "./lazy.js";
import { withdrawServedMeta } from "./meta.js";
import { batch } from "./signals.js";

/** Where our elements are written, while mismatches are being reported. */
let places: WeakMap<Node, string> | undefined;

interface Hydration {
  /** Told of each difference, with the nearest element of ours. */
  readonly report: (problem: string, near: Node) => void;
  /** Controls that were used before the program loaded. */
  readonly edited: Element[];
}

const isElement = (node: Node): node is Element => node.nodeType === 1;

const ownText = (nodes: Node[]): string =>
  nodes.map((node) => (node.nodeType === 3 ? node.textContent : "")).join("");

function wasEdited(element: Element): boolean {
  if (element.localName === "select") {
    const options = [...(element as HTMLSelectElement).options];
    const first =
      options.findLast((each) => each.defaultSelected) ?? options.find((each) => !each.disabled);
    return options.some((each) => each.selected && each !== first && !each.defaultSelected);
  }
  if (element.localName !== "input" && element.localName !== "textarea") return false;
  const input = element as HTMLInputElement;
  if (input.type === "checkbox") return input.checked !== input.defaultChecked;
  // Of a group, only the button that was chosen hears of it.
  if (input.type === "radio") return input.checked && !input.defaultChecked;
  // A range or colour has a value of its own accord, so compare with an untouched twin.
  const untouched = document.createElement(element.localName) as HTMLInputElement;
  for (const { name, value } of element.attributes) untouched.setAttribute(name, value);
  untouched.textContent = element.textContent;
  return input.value !== untouched.value;
}

function adoptAttributes(ours: Element, theirs: Element, { report }: Hydration): void {
  for (const name of new Set([...ours.getAttributeNames(), ...theirs.getAttributeNames()])) {
    const value = ours.getAttribute(name);
    const served = theirs.getAttribute(name);
    // A server can show a select's value only by marking the option.
    if (value === served || (name === "selected" && value === null)) continue;
    // Opening a `<details>` needs no script.
    if (name === "open" && ours.localName === "details") continue;
    report(`\`${name}\` is ${JSON.stringify(served)}, not ${JSON.stringify(value)}`, ours);
    if (value === null) theirs.removeAttribute(name);
    else theirs.setAttribute(name, value);
  }
}

function adoptElement(ours: Element, theirs: Element, hydration: Hydration): void {
  const isEdited = wasEdited(theirs);
  const { value } = ours as Control;
  if (isEdited) hydration.edited.push(theirs);
  adopt(ours, theirs);
  // The handlers.
  for (const [key, handler] of Object.entries(ours))
    if (key.startsWith("$")) Reflect.set(theirs, key, handler);
  adoptAttributes(ours, theirs, hydration);
  if (ours.localName !== "textarea" || ours.firstChild) adoptChildren(ours, theirs, hydration);
  if (
    !isEdited &&
    /^(select|textarea)$/.test(ours.localName) &&
    (theirs as Control).value !== value
  )
    (theirs as Control).value = value;
}

/** Texts and anchors are ours, since the HTML parser joins neighbours and drops empty ones. */
function adoptChildren(ours: Node, theirs: Element, hydration: Hydration): void {
  const { report } = hydration;
  const wanted = [...ours.childNodes];
  const served = [...theirs.childNodes];
  const [text, servedText] = [ownText(wanted), ownText(served)];
  if (text.trim() !== servedText.trim())
    report(`the text is ${JSON.stringify(servedText)}, not ${JSON.stringify(text)}`, ours);
  for (const node of served) if (!isElement(node)) node.remove();

  let spare = theirs.childElementCount - wanted.filter(isElement).length;
  let next = theirs.firstElementChild;
  const dropNext = (): void => {
    const extra = next;
    next = extra?.nextElementSibling ?? null;
    report(`there is an extra <${extra?.localName}>`, ours);
    extra?.remove();
    spare--;
  };
  for (const node of wanted) {
    if (isElement(node)) {
      const fits = (other: Element | null): other is Element =>
        other?.localName === node.localName && other.namespaceURI === node.namespaceURI;
      while (spare > 0 && next && !fits(next)) dropNext();
      if (fits(next)) {
        const twin = next;
        next = twin.nextElementSibling;
        adoptElement(node, twin, hydration);
        continue;
      }
      report(`a <${node.localName}> is missing`, node);
      spare++;
    }
    theirs.insertBefore(node, next);
  }
  while (next) dropNext();
}

/** Notes where each element of a fresh clone is written. `lines` are in document order. */
export function written(root: Node, file: string, lines: readonly number[]): void {
  if (!places) return;
  const inner = (root as Partial<ParentNode>).querySelectorAll?.("*") ?? [];
  for (const [at, element] of [...(isElement(root) ? [root] : []), ...inner].entries())
    places.set(element, `${file}:${lines[at]}`);
}

function warn(problem: string, near: Node): void {
  const place = places?.get(near);
  console.warn(`${place ? `${place}: ` : ""}repaired the server's HTML, in which ${problem}`);
}

/** Starts a program's entry on the HTML that a server rendered. */
export async function hydrate(
  component: Component,
  values: Record<string, unknown> = {},
  reportsMismatches = false,
): Promise<() => void> {
  const target = appElement();
  const ours = fragment();
  withdrawServedMeta();
  if (reportsMismatches) places = new WeakMap();
  const unmount = attach(() => component(propsOf(values)), ours);
  while (loading.size > 0) await Promise.all(loading);
  if (target === document.body || !target.firstChild) {
    target.append(ours);
    return unmount;
  }
  const edited: Element[] = [];
  adoptChildren(ours, target, { edited, report: reportsMismatches ? warn : () => undefined });
  places = undefined;
  // An update for one control must not undo what was typed into the next.
  batch(() => {
    for (const control of edited)
      for (const type of ["input", "change"])
        control.dispatchEvent(new Event(type, { bubbles: true }));
  });
  return unmount;
}
