// The preview's page: a frame for the component, a notice, and the form.
import type { CompiledPreview, PreviewProblem } from "@nectar/server/preview-messages";
import {
  type FromFrame,
  type FromPage,
  readPlace,
  type ToFrame,
  type ToPage,
} from "../messages.js";
import { PropsForm } from "./form.js";

declare function acquireVsCodeApi(): { postMessage(message: FromPage): void };

const editor = acquireVsCodeApi();

function find<T extends HTMLElement>(selector: string): T {
  const element = document.querySelector<T>(selector);
  if (!element) throw new Error(`the page has no ${selector}`);
  return element;
}

const notice = find("#notice");
const form = new PropsForm(find("form"), render);
let runtime = "";
let compiled: CompiledPreview | undefined;
let problems: readonly PreviewProblem[] = [];
let fault: { readonly kind: string; readonly message: string } | undefined;
/** Set once the frame listens. */
let frame: Window | undefined;

function restart(): void {
  frame = fault = undefined;
  find("main").replaceChildren(find<HTMLTemplateElement>("template").content.cloneNode(true));
  showNotice();
}

function tell(message: ToFrame): void {
  frame?.postMessage(message, "*");
}

function render(): void {
  if (compiled)
    tell({ kind: "show", script: compiled.script, css: compiled.css, props: form.props });
}

function showNotice(): void {
  const [problem] = problems;
  notice.className = problem ? "problem" : (fault?.kind ?? "");
  notice.textContent = fault?.message ?? "";
  if (!problem) return;
  const more = problems.length > 1 ? ` (and ${problems.length - 1} more)` : "";
  notice.textContent = `${problem.message}${more}${compiled ? ". This is the last good render." : ""}`;
  const { place = "" } = problem;
  const found = readPlace(place);
  if (!found) return;
  const link = document.createElement("button");
  link.textContent = `${found.path.split(/[\\/]/).at(-1)}:${found.line + 1}`;
  link.addEventListener("click", () => editor.postMessage({ kind: "reveal", place }));
  notice.prepend(link, " ");
}

function hearEditor(message: ToPage): void {
  problems = message.kind === "problems" ? message.problems : [];
  if (message.kind === "start") {
    ({ runtime } = message);
    compiled = undefined;
    form.switchTo(message.key);
    restart();
  } else if (message.kind === "compiled") {
    const isNew = JSON.stringify(message.compiled) !== JSON.stringify(compiled);
    ({ compiled } = message);
    form.setFields(compiled.fields);
    if (isNew) render();
  }
  find("details").hidden = find("#reset").hidden = !compiled?.fields.length;
  showNotice();
}

function hearFrame(message: FromFrame, source: Window): void {
  if (message.kind === "ready") {
    frame = source;
    tell({ kind: "runtime", runtime });
    render();
  } else if (message.kind === "reveal") editor.postMessage(message);
  else {
    // The first fault is most likely the cause of the others.
    if (message.kind === "rendering") fault = undefined;
    else if (fault?.kind !== "fault") fault = message;
    showNotice();
  }
}

addEventListener("message", ({ data, source, origin }) => {
  const inner = document.querySelector("iframe")?.contentWindow;
  if (inner && source === inner) hearFrame(data as FromFrame, inner);
  // A frame that was just replaced has no origin.
  else if (origin !== "null") hearEditor(data as ToPage);
});
find("#restart").addEventListener("click", restart);
find("#reset").addEventListener("click", () => form.reset());
find("#hint").textContent =
  `${navigator.userAgent.includes("Mac") ? "Cmd" : "Ctrl"}+click an element to go to its line`;
editor.postMessage({ kind: "ready" });
