export { type Color, colorsIn, colorSpellings, type Swatch } from "./colors.js";
export { webDefinition } from "./definition.js";
export { webHover } from "./hover.js";
export { linkedTagNames, TAG_NAME_PATTERN } from "./linked-editing.js";
