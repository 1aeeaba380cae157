import { type HeadTag, headTags, type Meta, SERVER_MARK, titleOf } from "./head.js";
import { effect, onCleanup } from "./signals.js";

/** Gives a function that puts back what was there. */
function addTag({ tag, attributes, text }: HeadTag): () => void {
  const element = document.createElement(tag);
  for (const [name, value] of attributes) element.setAttribute(name, value);
  if (text) element.textContent = text;
  const [name, value] = attributes[0] ?? [];
  const displaced =
    tag === "script" ? null : document.head.querySelector(`${tag}[${name}="${value}"]`);
  if (displaced) displaced.replaceWith(element);
  else document.head.append(element);
  return () => (displaced ? element.replaceWith(displaced) : element.remove());
}

/** For the pages that have no title of their own, once a served one has replaced the site's. */
function siteTitle(): string {
  return (
    document.head.querySelector('meta[name="application-name"]')?.getAttribute("content") ?? ""
  );
}

/** Takes out what a server wrote for its page, which must not outlast that page. */
export function withdrawServedMeta(): void {
  for (const each of document.head.querySelectorAll(`[${SERVER_MARK}]`)) {
    if (each.getAttribute("property") === "og:title") document.title = siteTitle();
    each.remove();
  }
}

/** Applies a page's meta while the page is mounted. */
export function meta(read: () => Meta): void {
  withdrawServedMeta();
  const undo: (() => void)[] = [];
  const withdraw = (): void => {
    for (const each of undo.splice(0)) each();
  };
  effect(() => {
    const values = read();
    withdraw();
    undo.push(...headTags(values).map(addTag));
    const title = titleOf(values);
    if (title === undefined) return;
    const before = document.title;
    document.title = title;
    undo.push(() => (document.title = before));
  });
  onCleanup(withdraw);
}
