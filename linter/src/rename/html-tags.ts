import { VOID_TAGS } from "@nectar/syntax";

const PAIRED = `a abbr address article aside audio b bdi bdo blockquote body button canvas caption
circle cite code colgroup data datalist dd defs del details dfn dialog div dl dt ellipse em fieldset
figcaption figure footer form g h1 h2 h3 h4 h5 h6 head header hgroup html i iframe image ins kbd
label legend li line main map mark marker mask math menu meter nav noscript object ol optgroup option
output p path pattern picture polygon polyline pre progress q rect rp rt ruby s samp script search
section select slot small span stop strong style sub summary sup svg symbol table tbody td template
text textarea tfoot th thead time title tr u ul var video`;

/** Whether a browser knows an element of this name, in HTML or as one of the usual SVG shapes. */
export function isHtmlTag(name: string): boolean {
  return VOID_TAGS.has(name) || PAIRED.split(/\s/).includes(name);
}
