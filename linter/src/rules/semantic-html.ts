import { isCapitalised, type Node, walk } from "@nectar/syntax";
import type { Rule } from "../rule.js";
import { attributeOf, isBuiltinTag, reportElement, tagOf } from "../support/elements.js";

export const semanticHtml: Rule = {
  name: "semantic-html",
  severity: "warning",
  isOptIn: true,
  summary: "A template's root is a `<div>`, an image has no `alt`, or a page has no `<h1>`.",
  details: `Screen readers and search engines find their way by landmarks, headings and image
descriptions. A page that renders another component is not asked for an \`<h1>\`, which may be in
there.`,
  example: {
    bad: `
page Team() {
    render {
        <div>
            <img src="/team.jpg" />
        </div>
    }
}
`,
    good: `
page Team() {
    render {
        <main>
            <h1>"Our team"</h1>
            <img src="/team.jpg" alt="The team at the harbour" />
        </main>
    }
}
`,
  },
  visit: {
    element(element, context) {
      const tag = tagOf(element);
      if (tag === "div" && isRender(element.parent?.parent)) {
        const hint = "Use an element that says what it holds, such as `<main>` or `<section>`.";
        reportElement(element, context, "is the root of the template but has no meaning", hint);
      } else if (tag === "img" && !attributeOf(element, "alt")) {
        const hint = 'Describe the image, or write `alt=""` if it is only decoration.';
        reportElement(element, context, "has no `alt` attribute", hint);
      }
    },
    render_block(render, { report }) {
      const page = render.parent?.parent;
      const name = page?.kind === "page_item" ? page.name : undefined;
      if (!name || !isRender(render) || mayHoldHeading(render)) return;
      report(() => ({ at: name, message: `page \`${name.text}\` has no <h1> heading` }));
    },
  },
};

function isRender(node: Node | undefined): boolean {
  return node?.kind === "render_block" && node.keyword?.text === "render";
}

function mayHoldHeading(render: Node): boolean {
  let found = false;
  walk(render, (node) => {
    const tag = node.kind === "element" ? tagOf(node) : "";
    found ||= tag === "h1" || tag === "Outlet" || (isCapitalised(tag) && !isBuiltinTag(tag));
    return !found;
  });
  return found;
}
