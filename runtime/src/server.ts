// Rendering to HTML. A render never waits, so requests cannot overlap, and each has fresh singletons.
import { type Component, propsOf } from "./components.js";
import { embeddedJson, headTags, type Meta, SERVER_MARK, STATE_ID, titleOf } from "./head.js";
import { host } from "./host.js";
import { attribute, escape } from "./html.js";
import { currentUrl, setUrl } from "./navigation.js";
import { type PropTypes, sentProps, typedProps } from "./props.js";
import { matchRoute, NOWHERE, type Route } from "./routes.js";
import { resetSingletons } from "./signals.js";

type Render = () => string;
type Values = Record<string, unknown>;

export interface Request {
  readonly props?: Values | null;
  /** A path, or a whole URL. */
  readonly url?: string | URL | null;
}

export interface Page {
  /** What goes into `<div id="app">`. */
  readonly html: string;
  /** The title and meta tags. */
  readonly head: string;
  /** 404 if the router had no route for the URL. */
  readonly status: number;
  /** Plain data, without what is `secret`. */
  readonly state: { readonly props: Values; readonly stores: Values };
  /** A `<script>` that gives the props to a browser that hydrates. Empty if there are none. */
  readonly script: string;
}

/** A component that can be rendered by name. */
export interface Target {
  readonly component: Component<string>;
  readonly props: PropTypes;
  /** The props that must not reach the browser. */
  readonly secrets?: readonly string[];
}

export interface Application {
  readonly base: string;
  readonly start?: () => unknown;
  readonly entry?: string;
  readonly targets: Readonly<Record<string, Target>>;
  readonly stores: () => Values;
}

let status = 200;
let pageMeta: Meta = {};
let currentOutlet: Render | undefined;

export function meta(values: Meta): void {
  pageMeta = { ...pageMeta, ...values };
}

export function each<T>(items: readonly T[], row: (item: { value: T }) => string): string {
  let html = "";
  // A row's `init` may change the array.
  for (const value of items.slice()) html += row({ value });
  return html;
}

export function boundary(body: Render, fallback: Render): string {
  try {
    return body();
  } catch (error) {
    host.report(error);
    return fallback();
  }
}

function withOutlet(content: Render | undefined, render: Render): string {
  const outer = currentOutlet;
  currentOutlet = content;
  try {
    return render();
  } finally {
    currentOutlet = outer;
  }
}

export function outlet(): string {
  return currentOutlet ? withOutlet(undefined, currentOutlet) : "";
}

export function router(
  routes: readonly Route<string>[],
  fallback: Component<string> = () => "Not found",
  layout: Render = outlet,
): string {
  return withOutlet(() => {
    const match = matchRoute(routes, currentUrl().pathname);
    if (!match) status = 404;
    return (match?.route.component ?? fallback)(propsOf(match?.values ?? {}));
  }, layout);
}

function headOf(values: Meta): string {
  const title = titleOf(values);
  const tags = headTags(values).map(({ tag, attributes, text }) => {
    const open = `<${tag}${attributes.map((each) => attribute(...each)).join("")} ${SERVER_MARK}>`;
    return text === undefined ? open : `${open}${text}</${tag}>`;
  });
  return (title === undefined ? "" : `<title>${escape(title)}</title>`) + tags.join("");
}

function urlOf(given: string): URL {
  // As a relative URL, the path `//a/b` would name a host.
  const text = given.startsWith("/") ? NOWHERE + given.slice(1) : given;
  return new URL(URL.canParse(text, NOWHERE) ? text : "/", NOWHERE);
}

function targetOf({ targets, entry }: Application, name = entry): Target | undefined {
  if (name === undefined || Object.hasOwn(targets, name)) return targets[name ?? ""];
  const known = Object.keys(targets).join(", ");
  throw new Error(`there is no component, page or router \`${name}\`; the program has: ${known}`);
}

/** Renders, and calls `finish` while the request's singletons still exist. */
function serve<T>(
  app: Application,
  target: Target | undefined,
  request: Request,
  finish: (html: string) => T,
): T {
  host.isServer = true;
  host.base = app.base;
  status = 200;
  pageMeta = {};
  resetSingletons();
  try {
    setUrl(urlOf(String(request.url ?? "/")));
    app.start?.();
    return finish(target?.component(propsOf(typedProps(target.props, request.props ?? {}))) ?? "");
  } finally {
    resetSingletons();
  }
}

function renderPage(app: Application, name: string | undefined, request: Request): Page {
  const target = targetOf(app, name);
  return serve(app, target, request, (html) => {
    const given = Object.entries(request.props ?? {}).filter(
      ([key]) => !target?.secrets?.includes(key),
    );
    const props = sentProps(target?.props ?? {}, Object.fromEntries(given));
    const script =
      Object.keys(props).length > 0
        ? `<script type="application/json" id="${STATE_ID}">${embeddedJson({ props })}</script>`
        : "";
    return { html, head: headOf(pageMeta), status, state: { props, stores: app.stores() }, script };
  });
}

export interface Settings {
  /** HTML for the end of each page's head, such as its styles. */
  readonly head?: string;
  /** HTML for the end of `renderApp`'s body, such as the script that hydrates. */
  readonly body?: string;
}

export interface Renderer {
  readonly configure: (settings: Settings) => void;
  readonly render: (request?: Request) => string;
  readonly renderPage: (request?: Request) => Page;
  readonly renderComponent: (name: string, props?: Values, url?: string) => string;
  /** A whole document. */
  readonly renderApp: (name?: string, props?: Values, url?: string) => string;
  /** The same, for a writable stream such as a response of `node:http`. */
  readonly renderToStream: (...operands: unknown[]) => ReadableStream<Uint8Array> | undefined;
}

interface Writable {
  end(text: string): unknown;
}

const isWritable = (value: unknown): value is Writable =>
  typeof (value as Partial<Writable> | null | undefined)?.end === "function";

export function renderer(app: Application): Renderer {
  let settings: Settings = {};
  const page = (name: string | undefined, request: Request): Page => {
    const rendered = renderPage(app, name, request);
    return { ...rendered, head: rendered.head + (settings.head ?? "") };
  };
  const render = (name: string | undefined, request: Request): string =>
    serve(app, targetOf(app, name), request, (html) => html);
  const renderApp: Renderer["renderApp"] = (name, props, url) => {
    const { head, html, script } = page(name, { props, url });
    const viewport = '<meta name="viewport" content="width=device-width, initial-scale=1">';
    const body = `<div id="app">${html}</div>${script}${settings.body ?? ""}`;
    return `<!doctype html><html><head><meta charset="utf-8">${viewport}${head}</head><body>${body}</body></html>`;
  };
  return {
    configure: (given) => (settings = { ...settings, ...given }),
    render: (request = {}) => render(undefined, request),
    renderPage: (request = {}) => page(undefined, request),
    renderComponent: (name, props, url) => render(name, { props, url }),
    renderApp,
    renderToStream(...operands) {
      const rest = operands.filter((operand) => !isWritable(operand));
      const document = renderApp(...(rest as Parameters<typeof renderApp>));
      const writable = operands.find(isWritable);
      if (!writable) return new Blob([document]).stream();
      writable.end(document);
      return undefined;
    },
  };
}
