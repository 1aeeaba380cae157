import assert from "node:assert/strict";
import { MemoryFileSystem, Project } from "@nectar/analysis";
import { applyEdits } from "@nectar/syntax";
import { hover } from "../../src/features/hover.js";
import { manifestCompletions, manifestHover } from "../../src/features/manifest/index.js";
import { fixture } from "../support/fixture.js";
import { accepted, assertFirst, assertOffers, inCode, inView, itemOf, labels } from "./support.js";

describe("in a manifest", () => {
  const PATH = "/p/Nectar.toml";
  const at = (marked: string) => {
    const files = { [PATH]: marked.replace("$0", ""), "/p/providers/ours.js": "" };
    return [new Project(new MemoryFileSystem(files)), PATH, marked.indexOf("$0")] as const;
  };
  const offered = (marked: string) => manifestCompletions(...at(marked)).map(({ label }) => label);
  const first = (marked: string) => {
    const [{ span, text, snippet }] = manifestCompletions(...at(marked));
    return applyEdits(marked.replace("$0", ""), [{ span, text: snippet ?? text }]);
  };

  it("completes the tables that it lacks", () => {
    assert.equal(first("[fo$0"), "[format]");
    assert.equal(first("[fo$0]"), "[format]");
    assert.equal(first("pa$0"), "[package]");
    assert.ok(!offered("[lint]\n[$0]").includes("lint"));
  });

  it("completes the keys that a table lacks", () => {
    assert.deepEqual(offered('[format]\r\n$0\r\nmarkup = "compact"\r\n[build]'), ["line-width"]);
    assert.equal(first("[lint]\nunused-v$0"), '[lint]\nunused-variable = "$1"');
    assert.equal(first('[lint]\nunused-v$0 = "off"'), '[lint]\nunused-variable = "off"');
    assert.deepEqual(offered('[dependencies]\nui = { path = "..", $0 }'), [
      "version",
      "features",
      "registry_url",
    ]);
    assert.ok(offered("[dev-dependencies.ui]\n$0").includes("path"));
  });

  it("completes levels and providers, with their quotes", () => {
    assert.equal(first("[lint]\nempty-block = w$0"), '[lint]\nempty-block = "warning"');
    assert.equal(first('[lint]\nempty-block = "e$0"'), '[lint]\nempty-block = "error"');
    assert.deepEqual(offered('[providers]\nbanking = "$0"'), ["moov", "plaid", "ours"]);
  });

  it("offers nothing in a comment, a free string or another tool's table", () => {
    for (const marked of [
      "[lint]\n# $0",
      '[package]\nname = "$0"',
      "[tool]\n$0",
      '[lint]\na = """\n$0',
    ]) {
      assert.deepEqual(offered(marked), []);
    }
  });

  it("explains tables and keys on hover", () => {
    assert.deepEqual(manifestHover(...at("[for$0mat]"))?.paragraphs, ["The formatter's settings."]);
    const [summary, values] =
      manifestHover(...at('[lint]\nempty-$0block = "off"'))?.paragraphs ?? [];
    assert.match(summary, /is empty/);
    assert.match(values, /"off"/);
  });
});

describe("in an allow comment", () => {
  it("completes the rules that it lacks", () => {
    assertFirst("// lint: allow(unused-v$0)\nfn f() {}", "unused-variable");
    assertOffers(
      "fn f() {} // lint: allow-file(empty-block, $0",
      ["single-match"],
      ["empty-block"],
    );
    assert.deepEqual(labels("// lint: allow(empty-block) since $0"), []);
  });

  it("opens at its bracket, as nothing else does", () => {
    assert.ok(labels("// lint: allow($0)", "(").length > 0);
    assert.deepEqual(labels(inCode("ship($0)"), "("), []);
    assert.deepEqual(labels(inCode("Depot::($0)"), "("), []);
  });

  it("explains a rule on hover", () => {
    const { context, offset } = fixture("// lint: allow(empty-b$0lock)\nfn f() {}");
    assert.match(hover(context, offset)?.paragraphs[0] ?? "", /is empty/);
  });
});

describe("a component's tag", () => {
  it("comes with the props that have no default", () => {
    assert.equal(accepted(inView("Bad$0"), "Badge"), '<Badge caption="$1" />$0');
    assert.equal(accepted(inView("<Bad$0"), "Badge"), '<Badge caption="$1" />$0');
    assert.equal(accepted(inView("<Bad$0 />"), "Badge"), '<Badge caption="$1" />');
  });

  it("comes alone where attributes are written already", () => {
    assert.equal(accepted(inView('<Bad$0 caption="a" />'), "Badge"), '<Badge caption="a" />');
  });
});

describe("postfix completion", () => {
  const result = (code: string, label: string) => {
    const { snippet, removes } = itemOf(inCode(code), label);
    assert.equal(removes && fixture(inCode(code)).textAt(removes), code.replace(/\w*\$0/, ""));
    return snippet;
  };

  it("wraps the expression", () => {
    assert.equal(result("parcel.is_heavy(1).i$0", "if"), "if parcel.is_heavy(1) {\n\t$0\n}");
    assert.equal(result("self.parcels.$0", "for"), "for ${1:item} in self.parcels {\n\t$0\n}");
    assert.equal(result('"$1}".len().le$0', "let"), 'let ${1:name} = "\\$1\\}".len();$0');
  });

  it("writes an arm for each variant", () => {
    assert.equal(
      result("size.ma$0", "match"),
      "match size {\n\tSize::Small => ${1:{\\}},\n\tSize::Large => ${2:{\\}},\n\tSize::Custom(${3:_}) => ${4:{\\}},\n}",
    );
  });

  it("is offered only where the type and the place suit it", () => {
    assertOffers(inCode("parcel.weight.$0"), ["let", "match"], ["if", "for"]);
    assertOffers(inCode("ship(parcel.$0)"), [], ["let", "match"]);
    assertOffers(inCode("1 + parcel.weight.$0"), [], ["let", "match"]);
    assertOffers(inCode("let all = self.parcels.$0;"), ["match"], ["let", "for"]);
    assertOffers(inView("<p>{self.parcels.$0}</p>"), ["for", "match"], ["let", "if"]);
  });

  it("takes a whole condition", () => {
    assert.equal(result("!parcel.is_heavy(1).i$0", "if"), "if !parcel.is_heavy(1) {\n\t$0\n}");
    assert.equal(
      result("count > parcel.weight + 1.i$0", "if"),
      "if count > parcel.weight + 1 {\n\t$0\n}",
    );
  });

  it("takes no operator from the next line", () => {
    const { snippet } = itemOf(inCode("!parcel.is_heavy(1).$0\nreset();"), "if");
    assert.equal(snippet, "if !parcel.is_heavy(1) {\n\t$0\n}");
    assertOffers(inCode("parcel.weight.$0\ncount > 1;"), ["let"], ["if"]);
  });

  it("fills a template's arms, which cannot be empty", () => {
    const { snippet = "" } = itemOf(inView("{self.parcels.first().ma$0}"), "match");
    assert.match(snippet, /None => \$\{3:""\},/);
  });

  it("gives a value both branches", () => {
    const { snippet } = itemOf(inCode("let fee = parcel.is_heavy(1).i$0;"), "if");
    assert.equal(snippet, "if parcel.is_heavy(1) { $1 } else { $0 }");
  });

  it("makes a template's loop of a hole", () => {
    const { snippet } = itemOf(inView("{self.parcels.fo$0}"), "for");
    assert.equal(snippet, "for ${1:item} in self.parcels {\n\t$0\n}");
  });
});
