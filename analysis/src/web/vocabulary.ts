import { once } from "../model/symbols.js";
import * as data from "./generated.js";

const wordsOf = (text: string): string[] => text.trim().split(/\s+/);
const setOf = (...texts: string[]): (() => ReadonlySet<string>) =>
  once(() => new Set(texts.flatMap(wordsOf)));

/** Each HTML tag with the attributes of its own. */
export const htmlTags = once(
  (): ReadonlyMap<string, readonly string[]> =>
    new Map(
      wordsOf(data.TAGS).map((row) => {
        const [tag = "", ...attributes] = row.split(",");
        return [tag, attributes];
      }),
    ),
);

export const svgTags = setOf(
  `svg path circle ellipse line polygon polyline rect g defs use symbol text tspan textPath image
  clipPath mask marker pattern linearGradient radialGradient stop filter foreignObject desc metadata
  animate animateMotion animateTransform mpath set switch view`,
);

/** The widgets of the canvas engine, and the tags of older HTML. */
export const otherTags = setOf(
  `checkbox toggle slider dropdown colorpicker datepicker filepicker radio math center font marquee
  big strike tt frame`,
);

export const globalAttributes = setOf(data.GLOBAL_ATTRIBUTES, "key aria-description");

/** Those of any tag, since the data lacks some of each. */
export const knownAttributes = once(
  (): ReadonlySet<string> =>
    new Set([
      ...globalAttributes(),
      ...[...htmlTags().values()].flat(),
      ...wordsOf(
        `aria-braillelabel aria-brailleroledescription aria-colindextext aria-rowindextext capture
        fetchpriority playsinline property virtual xmlns`,
      ),
    ]),
);

export const events = setOf(
  data.EVENTS,
  `focusin focusout wheel touchstart touchmove touchend touchcancel copy cut paste animationstart
  animationend animationiteration animationcancel transitionstart transitionend transitionrun
  transitioncancel auxclick beforeinput beforetoggle toggle cancel close compositionstart
  compositionupdate compositionend formdata fullscreenchange gotpointercapture lostpointercapture
  loadend scrollend search selectionchange selectstart slotchange unload`,
);

export const roles = setOf(
  data.ROLES,
  `blockquote caption code comment deletion emphasis generic image insertion mark meter paragraph
  strong subscript suggestion superscript time`,
);

export const inputTypes = setOf(data.INPUT_TYPES);

/** The most used first. */
export const cssProperties = setOf(data.PROPERTIES);

/** What the canvas engine's layout reads beside CSS. */
export const canvasProperties = setOf("align justify wrap scroll pad anchor layer depth");
