import { rewritten, type WarningGuide } from "./guide.js";

/** Warnings about HTML and CSS. */
export const MARKUP_WARNINGS = {
  "unknown-tag": {
    summary: "A tag is a near miss of an HTML or SVG tag, or a component in lower case.",
    details:
      "The page gets an element with no meaning. Any other unknown tag is left alone: it may be " +
      "a custom element or a widget of the canvas engine.",
    fixing: "takes the near name.",
    example: rewritten(
      `
component Panel() {
    render {
        <secton>"News"</secton>
    }
}
`,
      '<secton>"News"</secton>',
      '<section>"News"</section>',
    ),
  },
  "hidden-component": {
    summary: "A built-in tag is used where a component has the same name.",
    details:
      "`Link`, `Outlet` and the layout tags, such as `Row` and `Sidebar`, always mean the " +
      "built-in tag, so the component is never shown there.",
    example: {
      bad: `
component Sidebar() {
    render {
        <nav>"Menu"</nav>
    }
}

component Panel() {
    render {
        <Sidebar />
    }
}
`,
      good: `
component Menu() {
    render {
        <nav>"Menu"</nav>
    }
}

component Panel() {
    render {
        <Menu />
    }
}
`,
    },
  },
  "unknown-attribute": {
    summary: "An attribute is a near miss of a known one, or another framework's name for it.",
    details:
      "That covers `className`, `onClick={…}`, `<img href>`, the attributes of layout tags, and " +
      "any `aria-` name that ARIA lacks. `data_` names and those of SVG are left alone.",
    fixing: "takes the near name.",
    example: rewritten(
      `
component Panel() {
    render {
        <p className="lead">"News"</p>
    }
}
`,
      "className",
      "class",
    ),
  },
  "unknown-attribute-value": {
    summary: "A `role`, or the `type` of an `input` or `button`, is a near miss of a known one.",
    details: "The browser ignores it. An object as the value of `style` is reported too.",
    fixing: "takes the near name.",
    example: rewritten(
      `
component Panel() {
    render {
        <input type="pasword" />
    }
}
`,
      "pasword",
      "password",
    ),
  },
  "unknown-event": {
    summary: "The name after `on:` is a near miss of a known event.",
    details:
      "The handler never runs. Names of events are in lower case. Any other name is taken for a " +
      "custom event.",
    fixing: "takes the near name.",
    example: rewritten(
      `
component Panel() {
    render {
        <form on:sumbit={navigate("/")} />
    }
}
`,
      "sumbit",
      "submit",
    ),
  },
  "void-children": {
    summary: "An element that HTML keeps empty, such as `input` or `img`, has children.",
    details: "The browser does not show them.",
    example: rewritten(
      `
component Panel() {
    render {
        <input>"City"</input>
    }
}
`,
      '<input>"City"</input>',
      '<input placeholder="City" />',
    ),
  },
  "unknown-css-property": {
    summary: "A property is a near miss of a CSS property.",
    details:
      "The browser drops the declaration. `style` blocks and the text of `style` attributes are " +
      "read. Custom properties, vendor prefixes and the canvas engine's own are left alone.",
    fixing: "takes the near name.",
    example: rewritten(
      `
component Panel() {
    style {
        p {
            backgroundColor: "gray";
        }
    }

    render {
        <p>"News"</p>
    }
}
`,
      "backgroundColor",
      "background-color",
    ),
  },
  "unused-class": {
    summary: "A rule styles a class that no element of the component can have.",
    details:
      "A `style` block reaches only the elements of its own template. Only the last part of a " +
      "selector is judged, and nothing is if a `class` is computed in a way that could give " +
      "this name.",
    fixing: "takes a near class that has no rule.",
    example: rewritten(
      `
component Panel() {
    style {
        .mutted {
            color: "gray";
        }
    }

    render {
        <p class="muted">"News"</p>
    }
}
`,
      ".mutted",
      ".muted",
    ),
  },
} as const satisfies Record<string, WarningGuide>;
