const MAX_LINES = 200;
const SHORT_LINE = 100;

function linesOf(element: Element): string[] {
  const attributes = [...element.attributes]
    .filter(({ name }) => !name.startsWith("data-n-"))
    .map(({ name, value }) => (value === "" ? ` ${name}` : ` ${name}=${JSON.stringify(value)}`));
  const open = `<${element.localName}${attributes.join("")}`;
  const inner: string[] = [];
  let text = "";
  const endText = (): void => {
    if (text) inner.push(JSON.stringify(text));
    text = "";
  };
  for (const child of element.childNodes) {
    if (child.nodeType === 3) text += child.textContent ?? "";
    else if (child.nodeType === 1) {
      endText();
      for (const line of linesOf(child as Element)) inner.push(line);
    }
  }
  endText();
  if (inner.length === 0) return [`${open} />`];
  const close = `</${element.localName}>`;
  const oneLine = inner.length === 1 && `${open}>${inner[0]}${close}`;
  if (oneLine && oneLine.length <= SHORT_LINE) return [oneLine];
  return [`${open}>`, ...inner.map((line) => `  ${line}`), close];
}

/** An element as a template would have it, without the attributes that scope styles. */
export function printDom(element: Element): string {
  const lines = linesOf(element);
  const rest = lines.length - MAX_LINES;
  return (rest > 0 ? [...lines.slice(0, MAX_LINES), `… and ${rest} more lines`] : lines).join("\n");
}
