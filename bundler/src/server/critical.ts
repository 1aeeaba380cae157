import { parse, type Container, type Rule } from "postcss";

const SCOPE = /\bdata-n-[\w-]+/g;

/**
 * Parts a program's styles into those that this HTML needs, and the rest. A component's rules stay
 * together, since they all name its scope; rules without one are needed everywhere.
 */
export function splitStyles(css: string, html: string): { critical: string; deferred: string } {
  const shown = new Set(html.match(SCOPE));
  const isDeferred = ({ selectors }: Rule): boolean =>
    selectors.every((selector) => selector.match(SCOPE)?.some((scope) => !shown.has(scope)));

  const keep = (container: Container, deferred: boolean): Container => {
    container.each((node) => {
      if (node.type === "atrule" && node.nodes && /^(media|supports|container)$/.test(node.name)) {
        if (keep(node, deferred).first === undefined) node.remove();
      } else if ((node.type === "rule" && isDeferred(node)) !== deferred) node.remove();
    });
    return container;
  };
  const part = (deferred: boolean): string => keep(parse(css), deferred).toString().trim();
  return { critical: part(false), deferred: part(true) };
}
