/** From "ARIA in HTML", for the elements whose role does not depend on what is around them. */
const TAGS_BY_ROLE = {
  article: "article",
  banner: "header",
  button: "button summary",
  cell: "td",
  columnheader: "th",
  combobox: "select",
  complementary: "aside",
  contentinfo: "footer",
  dialog: "dialog",
  figure: "figure",
  form: "form",
  group: "fieldset details optgroup",
  heading: "h1 h2 h3 h4 h5 h6",
  img: "img",
  list: "ul ol menu",
  listitem: "li",
  main: "main",
  meter: "meter",
  navigation: "nav",
  option: "option",
  paragraph: "p",
  progressbar: "progress",
  region: "section",
  row: "tr",
  rowgroup: "thead tbody tfoot",
  separator: "hr",
  status: "output",
  table: "table",
  textbox: "textarea",
};

const INPUT_TYPES_BY_ROLE = {
  button: "button submit reset image",
  checkbox: "checkbox",
  radio: "radio",
  searchbox: "search",
  slider: "range",
  spinbutton: "number",
  textbox: "text email tel url password",
};

const roleIn = (table: Record<string, string>, word: string): string | undefined =>
  Object.entries(table).find(([, words]) => words.split(" ").includes(word))?.[0];

export function implicitRole(element: Element): string | undefined {
  const tag = element.localName;
  if (tag === "a") return element.hasAttribute("href") ? "link" : undefined;
  return tag === "input"
    ? roleIn(INPUT_TYPES_BY_ROLE, element.getAttribute("type") ?? "text")
    : roleIn(TAGS_BY_ROLE, tag);
}
