// Runs the program, in the sandboxed frame. An edit is a hot update, as in `nectar dev`.
import type * as components from "@nectar/runtime/components";
import type * as controls from "@nectar/runtime/controls";
import type * as hot from "@nectar/runtime/hot";
import type * as props from "@nectar/runtime/props";
import type * as signals from "@nectar/runtime/signals";
import { PLACE_ATTRIBUTE } from "@nectar/server/preview-messages";
import type { FromFrame, ToFrame } from "../messages.js";
import { provideStorage, turn } from "./stand-ins.js";

interface Runtime {
  components(): typeof components;
  controls(): typeof controls;
  hot(): typeof hot;
  props(): typeof props;
  signals(): typeof signals;
}

interface Program {
  readonly component: components.Component;
  readonly propTypes: props.PropTypes;
  readonly singletons: readonly (() => unknown)[];
}

const nonce = document.currentScript?.nonce ?? "";
const styles = document.head.appendChild(document.createElement("style"));
let runtime: Runtime | undefined;
let isRunning = false;
let loaded: { readonly script: string; readonly program: Program } | undefined;

function tell(message: FromFrame): void {
  parent.postMessage(message, "*");
}

/** Through a script element, since the content policy allows no `eval`. */
function run<T>(body: string, given: Record<string, unknown>): T {
  const script: HTMLScriptElement & { made?: (...given: unknown[]) => T } =
    document.createElement("script");
  script.nonce = nonce;
  script.textContent = `document.currentScript.made = function (${Object.keys(given).join()}) {${body}\n};`;
  document.head.appendChild(script).remove();
  if (!script.made) throw new Error("the compiled code could not be loaded");
  return script.made(...Object.values(given));
}

function show(runtime: Runtime, { script, css, props }: ToFrame & { kind: "show" }): void {
  tell({ kind: "rendering" });
  const require = (specifier: string): unknown =>
    runtime[specifier.replace("@nectar/runtime/", "") as keyof Runtime]();
  if (script !== loaded?.script)
    loaded = { script, program: run(script, { require, $turn: turn }) };
  const { component, propTypes, singletons } = loaded.program;
  const values = runtime.props().typedProps(propTypes, props);
  if (styles.textContent !== css) styles.textContent = css;
  runtime.hot().hotStart({
    main: "",
    singletons,
    start: () => singletons.forEach((each) => runtime.signals().handle(each)),
    entry: () => component(runtime.components().propsOf(values)),
  });
  if (isRunning) runtime.hot().refresh();
  isRunning = true;
}

addEventListener("message", ({ data, source }: MessageEvent<ToFrame>) => {
  if (source !== parent) return;
  if (data.kind === "runtime") {
    // Without a history the runtime keeps the address to itself, and this frame has none to change.
    runtime = run<Runtime>(data.runtime, { history: undefined });
    runtime.controls().watchInputs();
  } else if (runtime) show(runtime, data);
});

function onClick(event: MouseEvent): void {
  const target = event.target instanceof Element ? event.target : undefined;
  if (!event.ctrlKey && !event.metaKey && !event.altKey) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  const place = target?.closest(`[${PLACE_ATTRIBUTE}]`)?.getAttribute(PLACE_ATTRIBUTE);
  if (place && event.type === "pointerup") tell({ kind: "reveal", place });
}

// A disabled control gets pointer events, but no click.
for (const type of ["pointerdown", "mousedown", "pointerup", "mouseup", "click"] as const)
  addEventListener(type, onClick, { capture: true });

// After the program's own handlers. To leave the page would end the preview.
addEventListener("submit", (event) => event.preventDefault());
addEventListener("click", (event) => {
  const link = event
    .composedPath()
    .find((each) => each instanceof Element && each.matches("a[href]"));
  if (!(link instanceof Element) || event.defaultPrevented) return;
  event.preventDefault();
  tell({ kind: "blocked", message: `A preview follows no links: ${link.getAttribute("href")}` });
});

addEventListener("error", ({ error, message }) =>
  tell({ kind: "fault", message: error instanceof Error ? error.message : message }),
);
addEventListener("unhandledrejection", ({ reason }) => reportError(reason));
addEventListener("securitypolicyviolation", ({ blockedURI }) =>
  tell({ kind: "blocked", message: `A preview makes no requests: ${blockedURI}` }),
);

provideStorage();
document.addEventListener("DOMContentLoaded", () => tell({ kind: "ready" }));
