import assert from "node:assert/strict";
import { callableAt, incomingCalls, outgoingCalls } from "../../src/features/call-hierarchy.js";
import type { FeatureContext, Navigation } from "../../src/features/context.js";
import { definition } from "../../src/features/definition.js";
import { highlights } from "../../src/features/highlights.js";
import { implementations } from "../../src/features/implementations.js";
import { references } from "../../src/features/references.js";
import { typeDefinition } from "../../src/features/type-definition.js";
import { fixture } from "../support/fixture.js";

const sorted = <T>(places: readonly T[]) => places.map((each) => JSON.stringify(each)).sort();

function leads(find: (context: FeatureContext, offset: number) => Navigation | undefined) {
  return (title: string, source: string) =>
    it(title, () => {
      const { context, offset, places } = fixture(source);
      const found = find(context, offset)?.targets.map(({ path, span }) => ({ path, span }));
      assert.deepEqual(sorted(found ?? []), sorted(places));
    });
}

describe("definition", () => {
  const check = leads(definition);
  check(
    "finds the nearest binding",
    `
    fn padded(width: i32) -> i32 {
        let width = width + 8;
        //  ^^^^^
        wid$0th * 2
    }
  `,
  );
  check(
    "works in an f-string hole inside a template",
    `
    component Badge() {
        let count: i32 = 0;
        //  ^^^^^
        render { <p>{f"{self.cou$0nt} new"}</p> }
    }
  `,
  );
  check(
    "works beside half-typed code",
    `
    fn helper() {}
    // ^^^^^^
    fn main() { let a = 1; a.; hel$0per( }
  `,
  );
  check(
    "goes from a tag to a component in another file",
    `
    //- /main.nectar
    mod card;
    component App() { render { <Ca$0rd /> } }
    //- /card.nectar
    component Card() { render { <p /> } }
    //        ^^^^
  `,
  );
  check(
    "goes from an attribute to its prop",
    `
    component Card(title: String) { render { <p>{title}</p> } }
    //             ^^^^^
    component App() { render { <Card tit$0le="a" /> } }
  `,
  );
  check(
    "goes from a route to its component",
    `
    component Home() { render { <p /> } }
    //        ^^^^
    router Routes { route "/" => Ho$0me, }
  `,
  );
  check(
    "goes from an accessor to its signal",
    `
    store Cart { signal total: i32 = 0; }
    //                  ^^^^^
    fn main() { Cart::get_to$0tal(); }
  `,
  );
  check(
    "goes from pattern shorthand to the field",
    `
    struct Size { width: i32 }
    //            ^^^^^
    fn f(size: Size) { let Size { wid$0th } = size; }
  `,
  );
  check(
    "goes from a method's declaration to the trait's",
    `
    trait Named { fn name(&self) -> String; }
    //               ^^^^
    struct Pet {}
    impl Named for Pet { fn na$0me(&self) -> String { "" } }
  `,
  );
  check(
    "goes from `self` to its type",
    `
    struct Pet {}
    //     ^^^
    impl Pet { fn name(&self) { se$0lf; } }
  `,
  );
  check("has nowhere to go for a built-in", "fn f(a: [i32]) { a.le$0n(); }");

  it("goes from `mod` to the file", () => {
    const { context, offset } = fixture("mod pa$0ges;\n//- /pages/mod.nectar\nfn f() {}");
    assert.equal(definition(context, offset)?.targets[0].path, "/pages/mod.nectar");
  });
});

describe("type definition", () => {
  const check = leads(typeDefinition);
  check(
    "looks inside built-in types",
    `
    struct Task {}
    //     ^^^^
    fn f(all: Option<[Task]>) { al$0l; }
  `,
  );
  check(
    "follows a function to its result",
    `
    struct Task {}
    //     ^^^^
    fn make() -> Task { Task {} }
    fn f() { ma$0ke(); }
  `,
  );
  check(
    "fills in a generic field",
    `
    struct Task {}
    //     ^^^^
    struct Slot<T> { held: T }
    fn f(slot: Slot<Task>) { slot.he$0ld; }
  `,
  );
});

describe("implementations", () => {
  const check = leads(implementations);
  check(
    "lists the types that implement a trait",
    `
    trait Na$0med { fn name(&self) -> String; }
    struct Pet {}
    impl Named for Pet { fn name(&self) -> String { "" } }
    //             ^^^
  `,
  );
  check(
    "lists the methods that fulfil a trait's, across files",
    `
    mod pet;
    pub trait Named { fn na$0me(&self) -> String; }
    //- /pet.nectar
    struct Pet {}
    impl Named for Pet { fn name(&self) -> String { "" } }
    //                      ^^^^
  `,
  );
});

describe("references", () => {
  function check(title: string, source: string, includeDeclaration = true) {
    it(title, () => {
      const { context, offset, places } = fixture(source);
      const found = references(context, offset, { includeDeclaration });
      assert.deepEqual(sorted(found), sorted(places));
    });
  }
  check(
    "finds accessors and uses in other files",
    `
    mod view;
    pub store Cart { signal to$0tal: i32 = 0; }
    //                      ^^^^^
    //- /view.nectar
    component Sum() { render { <p>{Cart::get_total()}</p> } }
    //                                   ^^^^^^^^^
  `,
  );
  check(
    "can leave out the declaration",
    `
    fn f(si$0ze: i32) -> i32 { size }
    //                       ^^^^
  `,
    false,
  );
  check(
    "takes a trait's method together with those that fulfil it",
    `
    trait Named { fn na$0me(&self) -> String; }
    //               ^^^^
    struct Pet {}
    impl Named for Pet { fn name(&self) -> String { "" } }
    //                      ^^^^
    fn f(pet: Pet) { pet.name(); }
    //                   ^^^^
  `,
  );
  check(
    "reaches the workspace's packages that depend on this one",
    `
    //- /shapes/Nectar.toml
    [package]
    name = "shapes"
    //- /shapes/src/lib.nectar
    pub fn ar$0ea() {}
    //- /app/Nectar.toml
    [dependencies]
    shapes = { path = "../shapes" }
    //- /app/main.nectar
    use shapes::area;
    //          ^^^^
  `,
    false,
  );
});

describe("highlights", () => {
  function check(title: string, source: string) {
    it(title, () => {
      const { context, offset, marks } = fixture(source);
      const expected = marks.map(({ span, label }) => ({ span, kind: label }));
      assert.deepEqual(highlights(context, offset), expected);
    });
  }
  check(
    "tells reads from writes",
    `
    fn f() {
        let mut su$0m = 0;
        //      ^^^ write
        sum = 1 +      sum;
        ^^^ write      ^^^ read
    }
  `,
  );
  check(
    "pairs the tags of an element",
    `
    component A() { render { <di$0v><div />"a"</div> } }
    //                        ^^^ text        ^^^ text
  `,
  );
});

describe("call hierarchy", () => {
  const source = `
    fn tally() -> i32 { 1 }
    component Line() { render { <p /> } }
    component Table() {
        fn refresh(&mut self) { tally(); tally(); }
        render { <div on:click={self.refresh}><Line></Line>{tally()}</div> }
    }
    test "it counts" { tally(); }
  `;
  const at = (name: string) => fixture(source.replace(name, `$0${name}`));
  const summary = (calls: ReturnType<typeof outgoingCalls>) =>
    calls.map(({ other, sites }) => `${other.name} ${sites.length}`).sort();

  it("groups calls by the method, component or test that makes them", () => {
    const { context, offset } = at("tally");
    assert.equal(callableAt(context, offset)?.name, "tally");
    const expected = ["Table 1", "it counts 1", "refresh 2"];
    assert.deepEqual(summary(incomingCalls(context, offset, [])), expected);
  });

  it("counts a component's handlers and tags as its calls, but not its methods' calls", () => {
    const { context, offset } = at("Table");
    assert.deepEqual(summary(outgoingCalls(context, offset)), ["Line 1", "refresh 1", "tally 1"]);
  });
});
