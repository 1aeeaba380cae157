import assert from "node:assert/strict";
import { applyEdits } from "@nectar/syntax";
import { type Completion, completionsAt } from "../../src/features/completion/index.js";
import { fixture } from "../support/fixture.js";

const DECLARATIONS = `
enum Size { Small, Large, Custom(i32) }
struct Parcel { weight: i32, label: String, size: Size }
impl Parcel {
    fn empty() -> Parcel { Parcel { weight: 0, label: "", size: Size::Small } }
    // Whether it needs two people.
    fn is_heavy(&self, limit: i32) -> bool { self.weight > limit }
}
fn ship(parcel: Parcel, express: bool) -> Result<Parcel, String> { Ok(parcel) }
store Depot {
    signal stock: i32 = 0;
    action refill(&mut self, amount: i32) { self.stock = amount; }
    computed is_low(&self) -> bool { self.stock < 3 }
}
component Badge(tone: i32 = 0, caption: String) { render { <b>{caption}</b> } }
page Home() { render { <p>"home"</p> } }
router Pages { route "/" => Home, route "/parcel/:id" => Home }
`;

const indented = (text: string, depth: number) =>
  text.replaceAll("\n", `\n${"    ".repeat(depth)}`);

/** A program around one component, with `$0` in one of its parts. */
export function desk({ code = "", view = "", rules = "", member = "" }): string {
  return `component Desk(title: String) {
    let mut count: i32 = 0;
    let mut query_text: String = "";
    let mut parcels: [Parcel] = [];
    ${indented(member, 1)}
    fn weigh(&mut self, parcel: Parcel, size: Size) {
        ${indented(code, 2)}
    }
    fn reset(&mut self) { self.count = 0; }
    render {
        <section class="frame unstyled">
            ${indented(view, 3)}
        </section>
    }
    style {
        .frame { padding: "4px"; }
        .wide-card, .dim:hover { opacity: "0.5"; }
        ${indented(rules, 2)}
    }
}
${DECLARATIONS}`;
}

export const inCode = (code: string) => desk({ code });
export const inView = (view: string) => desk({ view });
export const inStyle = (rules: string) => desk({ rules });
export const inRule = (declarations: string) =>
  inStyle(`.new {\n    ${indented(declarations, 1)}\n}`);

export function completions(source: string, trigger?: string): Completion[] {
  const { context, offset } = fixture(source);
  const found = completionsAt(context, offset, trigger);
  for (const { span, label } of found) {
    assert.ok(span.start <= offset && offset <= span.end, `${label} does not hold the cursor`);
  }
  return found;
}

export const labels = (source: string, trigger?: string) =>
  completions(source, trigger).map(({ label }) => label);

export function assertFirst(source: string, ...expected: string[]): void {
  assert.deepEqual(labels(source).slice(0, expected.length), expected);
}

export function assertOffers(source: string, wanted: string[], unwanted: string[] = []): void {
  const offered = labels(source);
  const lacking = wanted.filter((label) => !offered.includes(label));
  const surplus = unwanted.filter((label) => offered.includes(label));
  assert.deepEqual({ lacking, surplus }, { lacking: [], surplus: [] });
}

export function itemOf(source: string, label: string): Completion {
  const item = completions(source).find((each) => each.label === label);
  assert.ok(item, `${label} is not offered`);
  return item;
}

/** The cursor's line once the item is accepted, with the snippet's tab stops left in. */
export function accepted(
  source: string,
  label: string,
  form: "snippet" | "text" = "snippet",
): string {
  const { span, text, [form]: inserted = text } = itemOf(source, label);
  const { texts, path } = fixture(source);
  const edited = applyEdits(texts[path], [{ span, text: inserted }]);
  const start = edited.lastIndexOf("\n", span.start - 1) + 1;
  return edited.slice(start, (edited + "\n").indexOf("\n", span.start + inserted.length)).trim();
}
