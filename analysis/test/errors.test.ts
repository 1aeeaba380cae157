import assert from "node:assert/strict";
import { relative } from "node:path";
import { at, cases, projectOf } from "./marked.js";

function errorsOf(source: string) {
  const { project } = projectOf(source);
  const errors = project.errorsOf(at("main.nectar"));
  assert.equal(project.hasErrors(at("main.nectar")), errors.length > 0);
  return errors.map(({ path, diagnostic }) => `${relative(at(""), path)} ${diagnostic.code}`);
}

describe("the errors of a program", () => {
  it("leave out warnings", () => {
    assert.deepEqual(errorsOf("fn a() {} fn a() {}"), []);
  });

  it("include a syntax error in a module", () => {
    assert.deepEqual(errorsOf("mod a;\n//- a.nectar\nfn f( {}"), ["a.nectar syntax"]);
  });

  it("include those of a component that only a tag reaches", () => {
    const source = `component A { render { <B /> } }
      //- b.nectar
      component B { render { <p>{nothing}</p> } }`;
    assert.deepEqual(errorsOf(source), ["b.nectar name"]);
  });

  it("leave out those of a program beside it", () => {
    assert.deepEqual(errorsOf("fn a() {}\n//- b.nectar\nfn f( {}"), []);
  });

  it("include a root that is missing", () => {
    assert.deepEqual(errorsOf("//- b.nectar\n"), ["main.nectar name"]);
  });
});

describe("an animation inside a component", () => {
  cases({
    "is a name there": `component A {
      keyframes spin { from { opacity: 0; } }
      render { <p animate={spin}>"a"</p> }
    }`,
    "may share its name with another component's": `
      component A { keyframes spin { 0% { opacity: 0 } } render { <p animate={spin} /> } }
      component B { keyframes spin { 0% { opacity: 1 } } render { <p animate={spin} /> } }`,
  });
});
