import assert from "node:assert/strict";
import { loadTokenizer, type Tokenizer } from "./tokenize.js";

let tokenize: Tokenizer;

/** Every stretch of the source marked `«like this»` must have the scope as its innermost. */
function check(scope: string, ...sources: string[]): void {
  for (const marked of sources) {
    const tokens = tokenize(marked.replace(/[«»]/g, ""));
    const marks = [...marked.matchAll(/«(.+?)»/gs)];
    assert.notEqual(marks.length, 0, `nothing is marked in ${marked}`);
    for (const [count, { index, 1: text = "" }] of marks.entries()) {
      const start = index - 2 * count;
      const end = start + text.length;
      for (const token of tokens) {
        if (token.offset >= end || token.offset + token.text.length <= start) continue;
        const actual = token.scopes.at(-1) ?? "";
        assert.ok(actual.startsWith(scope), `\`${token.text}\` is ${actual} in: ${marked}`);
      }
    }
  }
}

describe("TextMate grammar", () => {
  before(async () => {
    tokenize = await loadTokenizer("source.nectar");
  });

  it("colours items and their names", () => {
    check(
      "storage.type",
      "pub lazy «component» Card<T>(title: T) {}",
      "«store» Cart {} «page» Home() {} «channel» Chat -> Message {} «breakpoints» {}",
      '«test» "adds" {} «mod» money; «impl» Shape for Dot {}',
    );
    check("entity.name.type", "component «Card» {} struct «Point» {} theme «dusk» {}");
    check("entity.name.function", "fn «total»() {} store S { async action «load»(&mut self) {} }");
    check("storage.modifier", "«pub» «async» fn f() {} «must_use» fn g<«'a»>(«secret» key: K) {}");
  });

  it("colours members", () => {
    check(
      "storage.type",
      "store S { «signal» atomic n = 0; «computed» twice(&self) {} «selector» big: n > 9; }",
      'component C { «a11y» auto; «chunk» "c"; «shortcut» "ctrl+s" {} «render» { <p /> } }',
      'router R { «route» "/" => Home «guard» { ok } «transition» "fade", «fallback» => Lost }',
      'agent A { «prompt» system = "Hi"; «tool» find(q: String) {} }',
      "form F { «field» age: i32 { required } } channel C { «on_message» fn(m: M) {} }",
    );
    check(
      "variable.parameter",
      "component C(«a»: i32 = max(1, 2), «b»: Vec<T>) {}",
      "fn f(\n«a»: A,\n) {}",
    );
  });

  it("leaves a soft keyword that is used as a name alone", () => {
    check(
      "variable.other",
      "let «store» = «page» + «action»;",
      "for «page» in «theme» { if «style» { «layout» } }",
      "match «guard» { _ => «query» } if !«guard» {} if a && «guard» {}",
      "self.«render».«style» = cart.«signal»;",
      "if «secret» { «test» } else { «lazy» }",
      "let options = { «store»: 1, «fallback»: 2 };",
    );
    check("entity.name.function", "items.«map»(f); http.«fetch»(a); Net::«select»(); «render»(x);");
  });

  it("colours expressions", () => {
    check("keyword.control", "«try» { «await» f() } «catch» e { «return»; } «spawn» {}");
    check("support.function", '«assert_eq»(«fetch»("/a"), «vec!»[1]);');
    check("variable.other.enummember", "match m { Mode::«On» => «Some»(1), _ => «None» }");
    check("entity.name.namespace", "use «shop»::«money»::Price;");
    check("support.type", "let a: Vec<«String»> = b; fn f() -> «f64» {}");
    check("constant.numeric", "«1_000» + «2.5» + «1»..«4» + «1».max(x2)");
    check("variable.other", "0..«count»; «x2»");
  });

  it("colours strings, which may span lines, and comments", () => {
    check("string", 'let a = "«http://x {y}»\n«fn more»";');
    check("constant.character.escape", 'f"«\\{»a«\\}» «\\"»"');
    check("comment", '//« a "quote»\n<p //« in a tag»\n/> style { //« in styles»\n}');
    check("variable.other.placeholder", 'prompt "Sum up «{text}»"');
  });

  it("colours the holes of an f-string as code", () => {
    check("entity.name.function", 'f"a {«pick»("b")} c {f"{«inner»()}"}"; «after»()');
    check("string", 'f"«a »{if x { "«b»" } else { y }}« c }»"');
    check("variable.other", '«elf»"{a}"');
  });

  it("colours templates", () => {
    const template = (node: string) => `component C { render { ${node} } }`;
    check("entity.name.tag", template('<«p»>"a" <«b» />{x}<«form»></«form»></«p»>'));
    check("support.class.component", template('<«Link» to="/"><«Card» /></«Link»>'));
    check(
      "entity.other.attribute-name",
      template('<a «style»="x"\n«aria-label»="y" on:«click»={|e| a > b} «disabled» />'),
    );
    check("keyword.control", template('<a «bind»:value={v}>{«for» x «in» xs { "x" }}</a>'));
    check("entity.name.tag", template("{match m { A => <«p» />, _ => { <«i» /> } }}"));
    check("entity.name.tag", 'test "t" { render(<«p» />); }');
  });

  it("takes no comparison or type argument for a tag", () => {
    check("keyword.operator", "if a «<»b && f(x)«<»y && v[0] «<» n {}", "let ok = a\n    «<» b;");
    check("entity.name.type", "let m: Map<«Key», Vec<«Item»>> = channel<«Message»>();");
  });

  it("colours styles", () => {
    const style = (rules: string) => `component C { style { ${rules} } }`;
    check("entity.other.attribute-name", style("«.nav-link» a«:hover», «#top» {}"));
    check("entity.name.tag", style("@media (max-width: 600px) { «a»:hover {} } «p» {}"));
    check("support.type.property-name", style('p { «font-size»: "1em"; «color»: red\n«top»: 0; }'));
    check("constant.numeric", style("p { margin: «0» «-.5em» calc(«10%» + «2px»); }"));
    check("constant.other.color", style("p { color: «#1a2b3c»; }"));
    check("keyword.control.at-rule", style("«@tablet» { p {} }"));
    check("support.type.property-name", 'component C { transition { «opacity»: "1s"; } }');
  });

  it("recovers from half-typed code", () => {
    for (const member of [
      "render { <div> }",
      "render { <div class= }",
      "render { <div <p></ }",
      "style { p { color: } @media }",
      "style { p { font-family: 'Half; } }",
      "fn f(a: i32, { }",
      "fn f<T { }",
    ]) {
      check("storage.type", `component C { ${member} }\n«struct» After {}`);
    }
  });
});

describe("TextMate grammar in Markdown", () => {
  before(async () => {
    tokenize = await loadTokenizer("text.html.markdown");
  });

  it("colours a nectar fence", () => {
    check("storage.type", "```nectar\n«store» S {}\n```", "~~~ Nectar title\n\n«fn» f() {}\n~~~");
  });

  it("colours nothing outside one", () => {
    check(
      "text.html.markdown",
      '```nectar\nlet a = "unclosed\n```\n«fn prose»',
      "```nectar\n```\n«fn prose»",
      "```nectarine\n«fn other»\n```",
    );
  });
});
