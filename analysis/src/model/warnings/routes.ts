import { rewritten, type WarningGuide } from "./guide.js";

/** Warnings about routes and links. */
export const ROUTE_WARNINGS = {
  "unknown-route": {
    summary: "A `Link` or `navigate` goes to a path that no route matches.",
    details:
      "Paths that start with `/` are judged, up to their first computed part, if the program " +
      "has a router. Tests and paths of files are left alone. A plain `<a>` is reported only " +
      "for a near miss.",
    fixing: "takes the near path.",
    example: rewritten(
      `
component Inbox() {
    render {
        <Link to="/inbx">"Reload"</Link>
    }
}

router Site {
    route "/inbox" => Inbox,
}
`,
      "/inbx",
      "/inbox",
    ),
  },
  "unreachable-route": {
    summary: "An earlier route matches every path that this one does.",
    details:
      "The first match wins. A route with a guard, or with a parameter that must be a number, " +
      "lets later ones be tried.",
    example: rewritten(
      `
component Inbox() {
    render {
        <p>"Mail"</p>
    }
}

router Site {
    route "/mail/*" => Inbox,
    route "/mail/new" => Inbox,
}
`,
      '"/mail/*"',
      '"/mail"',
    ),
  },
  "route-parameter": {
    summary: "A route's parameter has no prop, or a required prop has no parameter.",
    details:
      "`:name` fills the prop of that name, and a route can give its component nothing else.",
    fixing: "renames the parameter after the prop that lacks one.",
    example: rewritten(
      `
component Letter(id: String) {
    render {
        <p>{id}</p>
    }
}

router Site {
    route "/mail/:number" => Letter,
}
`,
      ":number",
      ":id",
    ),
  },
} as const satisfies Record<string, WarningGuide>;
