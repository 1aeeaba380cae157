import assert from "node:assert/strict";
import { compiled, dataUrl, findingsIn, holds, imported } from "./support.js";

describe("a compiled form", () => {
  const FORM = `fn not_root(name: String) -> Option<String> { if name == "root" { Some("taken") } else { None } }
    store Sent { signal count: i32 = 0; }
    form Join {
      field name: String { required, max_length: 4, validate: not_root }
      field site: String { url, default: "https://a.test" }
      fn fill(&mut self, name: String, site: String) { self.name = name; self.site = site; }
      fn on_submit(&mut self) { Sent::set_count(Sent::get_count() + 1); }
    }`;
  holds(
    "needs its required fields",
    `assert(!Join::is_valid()); Join::fill("ann", ""); assert(Join::is_valid());`,
    FORM,
  );
  holds("asks its validator", `Join::fill("root", ""); assert(!Join::validate());`, FORM);
  holds(
    "takes only a web address as a url",
    `Join::fill("ann", "ftp://a.test"); assert(!Join::is_valid());`,
    FORM,
  );
  holds(
    "submits only what is valid",
    `Join::submit(); Join::fill("ann", ""); Join::submit(); assert_eq(Sent::get_count(), 1);`,
    FORM,
  );
  holds(
    "resets to its defaults",
    `Join::fill("ann", ""); Join::reset(); assert_eq(Join::values().site, "https://a.test");`,
    FORM,
  );
});

describe("a compiled contract", () => {
  const CONTRACT = `contract Leg { km: u32 } contract Tour { legs: [Leg], name: String? }`;
  holds(
    "names a nested field",
    `assert(try { Tour::parse("{\\"legs\\": [{\\"km\\": -1}]}"); "" } catch e { e }.contains("legs[0].km"));`,
    CONTRACT,
  );
  holds(
    "is written as JSON",
    `assert_eq(Tour { legs: [Leg { km: 2 }], name: None }.serialize(), "{\\"legs\\":[{\\"km\\":2}],\\"name\\":null}");`,
    CONTRACT,
  );
});

describe("a compiled agent in a test", () => {
  const AGENT = `agent Aide { signal log: String = "";
    tool note(text: String) { self.log += f"({text})"; }
    fn on_stream_token(&mut self, token: String) { self.log += token; }
    fn go(&mut self) { ai::chat_stream(self.messages, self.tools); } }`;
  holds(
    "streams mocks and runs their tools",
    `ai::mock_tool_call("note", { text: "x" }); ai::mock_stream(["a", "b"]); await Aide::go(); assert_eq(Aide::get_log(), "(x)ab");`,
    AGENT,
  );
  holds(
    "throws without a mock",
    `assert(try { await Aide::go(); false } catch _e { true });`,
    AGENT,
  );
});

describe("providers", () => {
  const PAY = `pub fn pay() -> String { match await payment::charge(5, "ann") { Ok(id) => f"paid {id}", Err(why) => f"no: {why}" } }`;
  const withProvider = (source: string, namespace: string, code: string) =>
    imported(source, { providers: { [namespace]: dataUrl(code) } });

  it("give their result as Ok", async () => {
    const { pay } = await withProvider(
      PAY,
      "payment",
      "export const charge = (n, who) => who + n;",
    );
    assert.equal(await pay(), "paid ann5");
  });

  it("give what they throw as Err", async () => {
    const { pay } = await withProvider(
      PAY,
      "payment",
      "export async function charge() { throw new Error('declined'); }",
    );
    assert.equal(await pay(), "no: declined");
  });

  it("may register functions that take ids", async () => {
    const { link } = await withProvider(
      `store Seen { signal token: String = ""; }
      banking Bank { provider: "any", fn on_success(token: String) { Seen::set_token(token); } }
      pub fn link() -> String { await Bank::open("t1", 0); f"{Seen::get_token()} {Bank::is_connected()}" }`,
      "banking",
      `export function register(imports, R) {
        imports.banking.open = (at, length, cb) => R.__cbData(cb, R.__allocString(R.__getString(at, length) + "!"));
      }`,
    );
    assert.equal(await link(), "t1! true");
  });

  it("answer a method by its position", async () => {
    const { run } = await withProvider(
      `agent Shop { signal log: String = "";
        fn init(&mut self) {} fn take(&mut self, n: i32) {} fn first(&mut self) { self.log = "first"; }
        fn second(&mut self) { self.log = "second"; } fn go(&mut self) { mp::scan(1); } }
      pub fn run() -> String { Shop::go(); Shop::get_log() }`,
      "mp",
      "export const scan = (done) => done();",
    );
    assert.equal(run(), "second");
  });

  it("draw a warning where one is missing", () => {
    assert.deepEqual(findingsIn(PAY, { mode: "browser" }), [
      'warning: `payment::charge` needs a provider, and there is none [payment::charge(5, "ann")]',
    ]);
  });
});

describe("themes and animations", () => {
  const cssOf = (source: string) =>
    compiled(source, { mode: "browser" }).modules()[0].css.replace(/\s+/g, " ");

  it("make each key of a theme a variable", () => {
    assert.match(cssOf(`theme T { light { page_ink: "#111" } }`), /^:root \{ --page-ink: #111; \}/);
  });

  it("keep a value inside its declaration", () => {
    assert.doesNotMatch(
      cssOf(`theme T { light { ink: "red; } body { display: none" } }`),
      /body \{/,
    );
  });

  it("make keyframes global", () => {
    assert.equal(
      cssOf(`keyframes Fade { 0% { opacity: 0 } 100% { opacity: 1 } }`),
      "@keyframes Fade { 0% { opacity: 0; } 100% { opacity: 1; } }",
    );
  });

  holds(
    "toggle from the default",
    `assert_eq(theme.current(), "dark"); theme.toggle(); assert_eq(T::current(), "light");`,
    `theme T { light { ink: "#111" } dark { ink: "#eee" } default: "dark" }`,
  );
});
