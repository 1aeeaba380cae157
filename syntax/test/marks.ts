import { applyEdits, parse } from "../src/index.js";

/** Each diagnostic as `line: [code] «marked text» message`. */
export function findings(source: string): string[] {
  const tree = parse(source);
  return tree.diagnostics.map(({ code, span, message }) => {
    const marked = source.slice(span.start, span.end);
    return `${tree.lines.lineAt(span.start) + 1}: [${code}] «${marked}» ${message}`;
  });
}

/** The source after the first diagnostic's fix. */
export function fixed(source: string): string | undefined {
  const fix = parse(source).diagnostics[0]?.fixes?.()[0];
  return fix && applyEdits(source, fix.edits);
}

const indented = (lines: string[]) => `${lines.join("\n")}\n`;

// Each of these puts the text on line 4, with sound code before and after it.
export const inFunction = (code: string) =>
  indented([
    "component A() {",
    "    fn f() {",
    "        go();",
    `        ${code}`,
    "        let z = 2;",
    "    }",
    "    render { <p /> }",
    "}",
  ]);
export const inTemplate = (code: string) =>
  indented([
    "component A() {",
    "    render {",
    "        <div>",
    `            ${code}`,
    '            <i>"y"</i>',
    "        </div>",
    "    }",
    "    fn z() {}",
    "}",
  ]);
export const inRule = (code: string) =>
  indented([
    "component A() {",
    "    style {",
    "        .a {",
    `            ${code}`,
    "            left: 0;",
    "        }",
    "    }",
    "    render { <p /> }",
    "    fn z() {}",
    "}",
  ]);
export const amongMembers = (code: string) =>
  indented([
    "component A() {",
    "    fn f() {",
    "    }",
    `    ${code}`,
    "    fn z() {",
    "    }",
    "    render { <p /> }",
    "}",
  ]);
export const amongItems = (code: string) => indented(["fn a() {", "}", "", code, "fn z() {", "}"]);
