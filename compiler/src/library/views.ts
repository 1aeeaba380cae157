import { entries, type Entry } from "./table.js";

/** What templates, routers and component tests call. `event` and `attribute` are the compiler's own. */
export function views(): Entry[] {
  return [
    ...entries([""], "testing", "render"),
    ...entries(
      ["TestElement"],
      "testing",
      "findByText findByRole findByAttribute children getText getAttribute exists click type=typeText",
    ),
    ...entries(["", "router"], "navigation", "navigate"),
    ...entries(["", "responsive"], "attributes", "fluid"),
    ...entries(["form"], "forms", "shownError"),
    ...entries([""], "controls", "input_text"),
    ...entries(
      ["event"],
      "events",
      "text=eventText value=eventValue checked=eventChecked object=eventObject call=callHandler",
    ),
    ...entries(["Event"], "events", "prevent_default stop_propagation"),
    ...entries(["attribute"], "attributes", "flag safeUrl safeDocumentUrl length"),
    ...entries(["attribute"], "html", "escape"),
  ];
}
