import { rewritten, type WarningGuide } from "./guide.js";

/** Warnings about how components are used. */
export const COMPONENT_WARNINGS = {
  "unknown-prop": {
    summary: "An attribute on a component's tag names none of its props.",
    details: "The value goes nowhere. `key` may stand on any tag.",
    fixing: "takes the nearest prop.",
    example: rewritten(
      `
component Chip(text: String = "") {
    render {
        <span>{text}</span>
    }
}

component Panel() {
    render {
        <Chip txet="Draft" />
    }
}
`,
      "txet",
      "text",
    ),
  },
  "missing-prop": {
    summary: "A component's tag leaves out a prop that has no default.",
    details:
      "The prop then holds its zero value, such as `0` or empty text. An `Option` and " +
      "`children` may be left out.",
    fixing: "adds each prop, with a variable of its name, the loop's item or a placeholder.",
    example: rewritten(
      `
component Chip(text: String) {
    render {
        <span>{text}</span>
    }
}

component Panel() {
    render {
        <Chip />
    }
}
`,
      "<Chip />",
      '<Chip text="" />',
    ),
  },
  "prop-type": {
    summary: "The value of an attribute does not fit the type of the prop.",
    details:
      "Quoted text is read as a number or a `bool` if the prop is one, and a bare attribute is " +
      "`true`. Any other value goes in braces.",
    example: rewritten(
      `
component Chip(size: i32) {
    render {
        <span>{size}</span>
    }
}

component Panel() {
    render {
        <Chip size="large" />
    }
}
`,
      '"large"',
      "{3}",
    ),
  },
  "duplicate-attribute": {
    summary: "A tag has the same attribute twice.",
    details: "Only one of the values is used. Different handlers for one event are left alone.",
    fixing: "removes a repeat that has the same value.",
    example: rewritten(
      `
component Panel() {
    render {
        <input required name="city" required />
    }
}
`,
      'required name="city" required',
      'required name="city"',
    ),
  },
  "handler-type": {
    summary: "The value of an `on:` attribute is no function.",
    details:
      "A handler is a method, an action, a function, a closure, or a call, which is made at " +
      "each event.",
    example: rewritten(
      `
component Panel() {
    let mut count: i32 = 0;

    fn add(&mut self) {
        self.count += 1;
    }

    render {
        <button on:click={self.count}>"More"</button>
    }
}
`,
      "{self.count}",
      "{self.add}",
    ),
  },
  "handler-parameters": {
    summary: "Nothing fills a parameter of a handler.",
    details:
      "A parameter takes the item of a `for` around the element, the value of the control, the " +
      "key that was pressed, or the event. With none of these it gets its zero value. A " +
      "call is made as it is written, so it needs a fitting argument for each one.",
    example: rewritten(
      `
component Panel() {
    let mut count: i32 = 0;

    fn add(&mut self, step: i32) {
        self.count += step;
    }

    render {
        <button on:click={self.add}>"More"</button>
    }
}
`,
      "self.add",
      "self.add(10)",
    ),
  },
  "uncalled-method": {
    summary: "A method or function is shown without being called.",
    details:
      "This holds for a child, an attribute of an HTML tag, a hole of an f-string and an " +
      "argument of `format`. A `computed` needs no call.",
    fixing: "adds `()` if there are no parameters.",
    example: rewritten(
      `
component Panel() {
    fn year(&self) -> i32 {
        return 1999;
    }

    render {
        <p>{self.year}</p>
    }
}
`,
      "self.year",
      "self.year()",
    ),
  },
  "bind-type": {
    summary: "`bind:` names a state whose type the control cannot hold.",
    details: "`bind:value` takes a `String` or a number, and `bind:checked` a `bool`.",
    fixing: "uses `bind:checked` on a checkbox.",
    example: rewritten(
      `
component Panel() {
    let mut agreed: bool = false;

    render {
        <input type="checkbox" bind:value={agreed} />
    }
}
`,
      "bind:value",
      "bind:checked",
    ),
  },
} as const satisfies Record<string, WarningGuide>;
