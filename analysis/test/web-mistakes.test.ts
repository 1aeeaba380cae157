import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { webNames } from "../scripts/web-names.js";
import { cases, check, onlyDiagnostic, open } from "./marked.js";

const view = (template: string, members = "") =>
  `component View() { ${members} render { <div>${template}</div> } }\n`;
const styled = (rules: string, template: string, members = "") =>
  view(template, `${members} style { ${rules} }`);
const code = (body: string) => `fn f(name: String, n: i32) { ${body} }`;

describe("strings", () => {
  cases({
    "too many arguments": code(`let _ = format(«format-arguments:"{}"», n, n);`),
    "numbered holes": code(`let _ = format(«format-arguments:"{0} {1}"», n, n);`),
    "println with a spare argument": code(`println(«format-arguments:"n ="», n); println("{}");`),
    "the console's functions": code(
      `console_log(«format-arguments:"{} {}"», n); console_log("n =", n); print(«format-arguments:"{}"», n, n);`,
    ),
    "holes with a spec": code(`let _ = format("{:02}:{:>8.2} {:x}", n, 1.5, n);`),
    "JSON in a template": code(`let _ = format("{\\"a\\": {\\"b\\": {}}}", n);`),
    "doubled braces": code(`let _ = format("{{}} {{{}}}", n);`),
    "one's own format": `fn format(s: String, n: i32) {} ${code(`format("x", n);`)}`,
    "a named hole in format": code(`let _ = format(«missing-f-prefix:"Hi {name}"»);`),
    "a hole with a path and a spec": code(`let _ = «missing-f-prefix:"{name.len()} {n:02}"»;`),
    "a hole with arithmetic or a call": code(
      `let _ = [«missing-f-prefix:"page {n + 1}"», «missing-f-prefix:"{f(name, n)}"», "{g(n)}"];`,
    ),
    "a name that is not in scope": code(`let _ = "/users/{id}/{name}";`),
    "a template that is filled in": code(`let t = "Hi {name}"; let _ = t.replace("{name}", name);`),
    "a comparison": code(`let _ = name == "{name}";`),
    "state in a child and an attribute": view(
      `<p title=«missing-f-prefix:"{n} left"»>«missing-f-prefix:"{self.n}"»</p>`,
      "let n: i32 = 0;",
    ),
    "a page's title": `page P(id: String) { meta { title: «missing-f-prefix:"No. {id}"» } render { <p /> } }`,
    "a code sample": view(`<pre><span>"{self.n}"</span></pre>`, "let n: i32 = 0;"),
  });

  it("offers no f-string as an assertion's message", () => {
    assert.equal(onlyDiagnostic(code(`assert(n > 1, "only {n}");`)).fixes, undefined);
  });

  it("offers no f-string for a hole with a specifier, which only `format` takes", () => {
    const { fixes, hint } = onlyDiagnostic(code(`let _ = "{n:02}";`));
    assert.deepEqual([fixes, hint.includes("format")], [undefined, true]);
  });
});

describe("components", () => {
  const CHIP = `enum Tone { Calm, Loud }
    component Chip(n: u32, on: bool = false, tone: Tone = Tone::Calm, note: Option<String>) { render { <p /> } }\n`;
  const ROWS = `let mut ids: [i32] = []; let mut text: String = ""; let mut done: bool = false;
    fn pick(&mut self, id: i32) {} fn say(&mut self, s: String) {} fn any(&self, e: MouseEvent) {}
    fn both(&mut self, a: String, b: String) {} fn total(&self) -> i32 { return 1; }`;
  const rows = (template: string) => `struct MouseEvent { x: i32 } ${view(template, ROWS)}`;
  cases({
    "a missing prop": CHIP + view("<«missing-prop:Chip» />"),
    "a component that a layout tag hides": `component Row() { render { <Row /> } } ${view("<«hidden-component:Row» />")}`,
    "a struct with the name of a layout tag": `struct Row { n: i32 } ${view("<Row />")}`,
    "a handler's call with too few arguments": rows(
      `<p on:click={self.«handler-parameters:both("a")»} />`,
    ),
    "a handler's call with an argument of another type": rows(
      `<p on:click={self.pick(«handler-parameters:text»)} on:input={self.pick(ids.len())} />`,
    ),
    "a handler's closure that does nothing": rows(
      `<p on:click={|| «no-effect:self.done == true»} on:input={|| { «no-effect:self.total»; }} />`,
    ),
    "a call that shows nothing": rows(`{self.«no-value:pick(1)»}`),
    "a call that shows markup": view("{self.row()}", "fn row(&self) { if true { <p /> } }"),
    "an uncalled method as a prop":
      CHIP + rows(`<Chip n={«uncalled-method:self.total»} on={self.total} />`),
    "an uncalled getter": `store S { signal n: i32 = 0; } ${view("{«uncalled-method:S::get_n»}")}`,
    "an uncalled method in format": rows(`{format("{}", «uncalled-method:self.total»)}`),
    "a misspelt prop is not also missing": CHIP + view(`<Chip «unknown-prop:m»={1} />`),
    "quoted values that parse": CHIP + view(`<Chip n="3" on note="x" /><Chip n="3" on="true" />`),
    "quoted values that do not":
      CHIP + view(`<Chip n=«prop-type:"-1"» on=«prop-type:"yes"» tone=«prop-type:"loud"» />`),
    "a bare number": CHIP + view(`<Chip «prop-type:n» />`),
    "a component of another file": `mod chip; ${view("<«missing-prop:Chip» />")}//- chip.nectar\n${CHIP}`,
    "two handlers for one event": rows(`<input on:input={self.say} on:input={self.any} />`),
    "a loop's item": rows(`{for id in self.ids { <button on:click={self.pick} /> }}`),
    "no loop's item": rows(`<button on:click={«handler-parameters:self.pick»} />`),
    "a control's value": rows(`<input on:change={self.pick} on:keydown={self.say} />`),
    "a control inside": rows(`<div on:click={self.say}><input /></div>`),
    "one value for two": rows(`<input on:input={«handler-parameters:self.both»} />`),
    "an event, a call and a closure": rows(
      `<a on:click={self.any} /><a on:click={self.total()} /><a on:click={|e| self.pick(1)} />`,
    ),
    "a string as a handler": rows(`<a on:click={«handler-type:"pick"»} />`),
    "a comparison as a handler": rows(`<a on:click={«handler-type:self.done == true»} />`),
    "a prop as a handler": `component B(done: String) { render { <a on:click={done} /> } }`,
    "uncalled methods": rows(
      `<p title={«uncalled-method:self.total»}>{f"{«uncalled-method:self.total»}"}</p>`,
    ),
    "a computed": `store S { computed n(&self) -> i32 { return 1; } } ${view("{S::n}")}`,
    bindings: rows(
      `<input bind:value={text} /><input bind:checked={done} /><input bind:value={«bind-type:ids»} />`,
    ),
  });
});

describe("HTML", () => {
  cases({
    "custom tags": view(`<loader /><box /><my_card /><toggle on:chang={navigate("/")} /><slot />`),
    "a component in lower case": `component Card() { render { <card /> } } ${view("<«unknown-tag:card» />")}`,
    "swapped letters": view(`<«unknown-tag:dvi» /><«unknown-tag:sapn» />`),
    SVG: view(`<svg viewBox="0 0 1 1"><path d="" stroke_width="2" /><«unknown-tag:cirle» /></svg>`),
    "other spellings that work": view(
      `<input tabIndex="0" data_idd="1" aria_label="x" onclick="go()" />`,
    ),
    "React's names": view(
      `<a «unknown-attribute:onClick»={navigate("/")} «unknown-attribute:className»="x" />`,
    ),
    "an address under another tag's name": view(
      `<img «unknown-attribute:href»="a.png" /><a «unknown-attribute:to»="/" />`,
    ),
    "a button's type": view(`<button type="«unknown-attribute-value:sumbit»" />`),
    "a style as an object": view(`<p style={«unknown-attribute-value:{ top: 0 }»} />`),
    "ARIA is closed": view(`<a «unknown-attribute:aria-caption»="x" aria-live="off" />`),
    events: view(
      `<a on:«unknown-event:keyDown»={navigate("/")} on:«unknown-event:onclick»={navigate("/")} on:swipe={navigate("/")} />`,
    ),
    roles: view(
      `<a role="«unknown-attribute-value:buton»" /><a role="counter" /><a role="last" />`,
    ),
    "a binding's name": view(
      `<input bind:«unknown-attribute:vlaue»={s} />`,
      `let mut s: String = "";`,
    ),
    "layout tags": view(`<Grid «unknown-attribute:columns»="2" class="a" gap="1"><p /></Grid>`),
    "a closed void element": view(`<input></input>`),
  });

  it("has current names (run `npm run generate:web-names`)", () => {
    const file = readFileSync(new URL("../src/web/generated.ts", import.meta.url), "utf8");
    assert.equal(file.replaceAll("\r\n", "\n"), webNames());
  });
});

describe("CSS", () => {
  const RED = `{ color: "red"; }`;
  cases({
    "an inline style": view(
      `<p style="direction: vertical; «unknown-css-property:widht»: fill; align: center; background: url(data:a;b:c)" />`,
    ),
    "an inline style with holes": view(`<p style={f"«unknown-css-property:widht»: {1}px"} />`),
    "a rule in a query": styled(
      `@media (min-width: 1px) { «unused-class:.b» ${RED} }`,
      `<p class="a" />`,
    ),
    "classes further left": styled(`.dark .a, .x > p, p:not(.y), body.z ${RED}`, `<p class="a" />`),
    "each selector of a list": styled(
      `«unused-class:.b», .a«unused-class:.c»:hover ${RED}`,
      `<p class="a" />`,
    ),
    "a computed class": styled(`.b ${RED}`, `<p class={self.k} />`, `let k: String = "";`),
    "a computed ending": styled(
      `.tone-hot ${RED} «unused-class:.b» ${RED}`,
      `<p class={f"a tone-{self.k}"} />`,
      `let k: String = "";`,
    ),
    "a choice within a sum": styled(
      `.on ${RED}`,
      `<p class={"a" + if true { " on" } else { "" }} />`,
    ),
    "a class that code names": styled(
      `.b ${RED}`,
      "<p />",
      `fn f(&self) { println("<i class=b>"); }`,
    ),
  });

  it("follows an edit of the template", () => {
    const { project, file } = open(styled(`.b ${RED}`, `<p class="a" />`));
    assert.equal(file.diagnostics().length, 1);
    project.setOverlay(file.path, file.tree.text.replace('"a"', '"b"'));
    assert.deepEqual(project.analyze(file.path).diagnostics(), []);
  });
});

describe("routes", () => {
  const VIEWS = `component Home() { render { <p /> } }
    component Pet(id: i32) { render { <p /> } } component Tag(id: String) { render { <p /> } }\n`;
  const router = (routes: string) => `${VIEWS}router R { ${routes} }\n`;
  const SITE = router(
    `route "/" => Home, route "/pet/:id" => Pet, route "/docs/*" => Home, route "/about" => Home`,
  );
  cases({
    "paths that match":
      SITE +
      view(
        `<Link to="/pet/1/?a=b#c" /><Link to="/docs" /><Link to="#top" /><Link to="https://a.example/x" />`,
      ),
    "paths with holes":
      SITE +
      code(`navigate(f"/pet/{n}"); navigate(f"/{name}"); navigate("/pet/" + name); navigate(f"/about{name}");
        navigate(«unknown-route:f"/pets/{n}"»);`),
    "paths that are put together":
      SITE +
      code(
        `navigate(«unknown-route:"/pets/" + name»); navigate(«unknown-route:format("/pets/{}", n)»);`,
      ),
    "a word for a number": SITE + code(`navigate(«unknown-route:"/pet/rex"»);`),
    "another router's parameter": router(`route "/pet/«route-parameter:{id}»" => Pet`),
    "a missing segment": SITE + code(`navigate(«unknown-route:"/pet"»);`),
    "plain links":
      SITE + view(`<a href="/login" /><a href="/about.pdf" /><a href=«unknown-route:"/abuot"» />`),
    "a test of the fallback": `${SITE} test "lost" { navigate("/nowhere"); }`,
    "no router": view(`<Link to="/x" />`),
    "a router in another file": `mod nav; ${SITE}//- nav.nectar\n${view(`<Link to=«unknown-route:"/x"» />`)}`,
    "a file that only a tag reaches": `//- Nectar.toml\n//- src/main.nectar\n${SITE}//- src/parts/nav.nectar\n${view(`<Link to="/about" /><Link to=«unknown-route:"/x"» />`)}`,
    "a router in an app": `${VIEWS} app A { router R { route "/" => Home } } ${view(`<Link to=«unknown-route:"/x"» />`)}`,
    "a guard lets later routes be tried": router(
      `route "/" => Home guard { true }, route "/" => Home`,
    ),
    "so does a number": router(
      `route "/p/:id" => Pet, route "/p/new" => Home, route "/p/:id" => Tag`,
    ),
    "text does not": router(`route "/p/:id" => Tag, route «unreachable-route:"/p/new"» => Home`),
    "a prop that nothing fills": router(`route "/pet" => «route-parameter:Pet»`),
    "a parameter that fills nothing": router(`route "/:«route-parameter:id»" => Home`),
  });
});

describe("names and settings", () => {
  cases({
    "a closure's parameters": code("let _ = |a, «duplicate-parameter:a», _, _| a;"),
    "an object's keys": code(`let _ = { a: 1, «duplicate-field:"a"»: 2 };`),
    "structured data": code(
      `let _ = [«unknown-qualifier:Shema».Article { a: 1 }, Schema.Article { a: 1 }];`,
    ),
    "a setting that is given twice": `cache C { ttl: 1, «duplicate-field:ttl»: 2 }
      page P() { meta { title: "a", «duplicate-field:title»: "b" } render { <p /> } }`,
    "a frame's properties": `keyframes K { 0% { «unknown-css-property:opacty»: 0, font_size: 1 } }`,
    "a key that nothing reads": `cache C { «unknown-setting:lifetime»: 1 }`,
    "keys that are passed on": `page P() { meta { «unknown-setting:titel»: "a", twitter_card: "b" } render { <p /> } }`,
  });
});

describe("the fixes of everyday mistakes", () => {
  const PROPS = `enum Tone { Calm } component Chip(n: i32, tone: Tone = Tone::Calm) { render { <p /> } }\n`;
  const state = (template: string) => PROPS + view(template, "let n: i32 = 0;");
  const rewrites: Record<string, [string, string]> = {
    "a child": [`"a {n}"`, `{f"a {n}"}`],
    "an arm": [`{match n { _ => "a {n}" }}`, `{match n { _ => { {f"a {n}"} } }}`],
    "a whole attribute": [`<p id="{n}" />`, `<p id={n} />`],
    "format with names": [`{format("a {n}")}`, `{f"a {n}"}`],
    "a quoted variant": [`<Chip n="1" tone="calm" />`, `<Chip n="1" tone={Tone::Calm} />`],
    "a prop from a loop": [`{for n in 0..2 { <Chip /> }}`, `{for n in 0..2 { <Chip n={n} /> }}`],
    "a prop from state": [`<Chip />`, `<Chip n={n} />`],
    "a handler": [`<a onKeyUp={navigate("/")} />`, `<a on:keyup={navigate("/")} />`],
  };
  for (const [title, [before, after]] of Object.entries(rewrites)) {
    it(`mend ${title}`, () => {
      assert.equal(onlyDiagnostic(state(before)).fixed(), state(after));
      check(state(after));
    });
  }
});
