// The page's address. A test has no history, so there it only lives here.
import { withBase } from "./attributes.js";
import { live } from "./dom.js";
import { on } from "./events.js";
import { host } from "./host.js";
import { NOWHERE } from "./routes.js";
import { batch, signal, type Signal, singleton } from "./signals.js";

const hasHistory = (): boolean => typeof history !== "undefined" && !host.isServer;

const address = singleton<{ href: Signal<string> }>((self) => {
  self.href = signal(hasHistory() ? location.href : NOWHERE);
  if (hasHistory())
    addEventListener("popstate", () => batch(() => (self.href.value = location.href)));
});

/** Reading it subscribes. */
export function currentUrl(): URL {
  return new URL(address().href.value);
}

/** For a server, which is told the address. */
export function setUrl(url: URL): void {
  address().href.value = url.href;
}

function go(href: string, replaces: boolean): void {
  const state = address().href;
  const from = new URL(state.current);
  const to = new URL(href, from);
  if (to.origin !== from.origin) {
    if (hasHistory()) location.assign(to);
    return;
  }
  state.value = to.href;
  if (!hasHistory()) return;
  history[replaces ? "replaceState" : "pushState"](null, "", to);
  // Once the new route is shown.
  queueMicrotask(() => {
    const target = to.hash && document.getElementById(to.hash.slice(1));
    if (target) target.scrollIntoView();
    else if (to.pathname !== from.pathname) scrollTo(0, 0);
  });
}

export function navigate(path: string, replaces = false): void {
  const href = withBase(path);
  if (href !== undefined && !host.isServer) go(href, replaces);
}

export function back(): void {
  if (hasHistory()) history.back();
}

/** Makes a plain left click on an `<a>` navigate without loading. */
export function link(element: Element): void {
  on(element, "click", (event) => {
    const { button, metaKey, ctrlKey, shiftKey, altKey, defaultPrevented } = event as MouseEvent;
    const anchor = live(element);
    const href = anchor.getAttribute("href");
    const opensElsewhere =
      (anchor.getAttribute("target") ?? "_self") !== "_self" || anchor.hasAttribute("download");
    if (button || metaKey || ctrlKey || shiftKey || altKey || defaultPrevented) return;
    if (href === null || opensElsewhere) return;
    const from = currentUrl();
    const to = new URL(href, from);
    if (to.origin !== from.origin) return;
    event.preventDefault();
    go(href, to.href === from.href);
  });
}
