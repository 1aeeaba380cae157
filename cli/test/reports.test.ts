import assert from "node:assert/strict";
import { createRequire } from "node:module";
import Ajv from "ajv";
import { githubAnnotation } from "../src/reports/github.js";
import { findingLine } from "../src/reports/line.js";
import { framed } from "../src/reports/terminal.js";
import { reportsOf } from "../src/work/findings.js";
import { attempt } from "../src/work/outcome.js";
import { MISTYPED, NEEDLESS_MUT, project, TIDY } from "./nectar.js";

/** A warning on the text between « and ». */
function reportFor(marked: string, shown = "a.nectar", message = "look here") {
  const span = { start: marked.indexOf("«"), end: marked.indexOf("»") - 1 };
  const diagnostic = {
    code: "a-rule",
    severity: "warning",
    span,
    message,
    hint: "do this",
  } as const;
  return reportsOf({ path: "/a.nectar", shown }, marked.replace(/[«»]/g, ""), [diagnostic])[0];
}

describe("reports", () => {
  it("marks the span on a terminal, past tabs and wide characters", () => {
    assert.deepEqual(framed(reportFor('\n\tlet s = "漢字"; «oops» more'), false, 80).split("\n"), [
      "a.nectar:2:16: warning [a-rule] look here",
      '   2 |     let s = "漢字"; oops more',
      "     |                     ^^^^",
      "     = hint: do this",
      "",
    ]);
  });

  it("cuts a long line to the terminal's width", () => {
    const [, source, carets] = framed(
      reportFor(`${"a".repeat(9000)}«b»${"c".repeat(9000)}`),
      false,
      60,
    ).split("\n");
    assert(source.length <= 60);
    assert.equal(source.indexOf("b"), carets.indexOf("^"));
  });

  it("keeps a hostile name or message on its one line", () => {
    const { finding } = reportFor("«x»", "a,b:\n.nectar", "100%\n::error::\x1b[2J");
    assert.equal(
      findingLine(finding),
      String.raw`a,b:\n.nectar:1:1: warning [a-rule] 100%\n::error::\u{1b}[2J`,
    );
    assert.equal(
      githubAnnotation(finding),
      "::warning file=a%2Cb%3A%0A.nectar,line=1,endLine=1,col=1,endColumn=2,title=a-rule::100%25%0A::error::\x1b[2J%0Ahint: do this",
    );
  });

  it("turns a fault of ours into one line that names the file", () => {
    const { failure } = attempt({ path: "/a.nectar", shown: "a.nectar" }, () => {
      throw new TypeError("no such node\n    at somewhere");
    });
    assert.match(
      failure ?? "",
      /^a.nectar: internal error \(no such node\); the fault is ours[^\n]*$/,
    );
  });

  it("prints JSON and nothing else, findings or not", () => {
    const { run } = project({ "a/a.nectar": MISTYPED, "b/b.nectar": TIDY });
    assert.deepEqual(JSON.parse(run("check b --format json").stdout), []);
    const [{ path, line, column, endLine, endColumn, severity, code }] = JSON.parse(
      run("check a --format json").stdout,
    );
    assert.deepEqual(
      [path, line, column, endLine, endColumn, severity, code],
      ["a/a.nectar", 2, 18, 2, 23, "error", "type"],
    );
  });

  it("prints SARIF that its published schema accepts", () => {
    const require = createRequire(import.meta.url);
    const ajv = new Ajv({ schemaId: "auto", format: "full" });
    ajv.addMetaSchema(require("ajv/lib/refs/json-schema-draft-04.json"));
    const isValid = ajv.compile(
      require("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json"),
    );
    const moved = "fn main() {\n    let a = vec![1];\n    let b = a;\n    println(a, b);\n}\n";
    const { run } = project({
      "a b/é#.nectar": NEEDLESS_MUT,
      "c/c.nectar": moved,
      "d/d.nectar": Buffer.from([0xe9, 10, 10, 10]),
    });

    const log = JSON.parse(run("check --format sarif").stdout);
    assert(isValid(log), JSON.stringify(isValid.errors));
    const [{ results, invocations }] = log.runs;
    assert.equal(
      results[0].locations[0].physicalLocation.artifactLocation.uri,
      "a%20b/%C3%A9%23.nectar",
    );
    assert.equal(results[1].relatedLocations[0].physicalLocation.region.startLine, 3);
    assert.equal(invocations[0].executionSuccessful, false);
    results[0].level = "info";
    assert(!isValid(log));
  });
});

describe("reports for a code host", () => {
  const inSubfolder = (format: string) =>
    project({ ".git/HEAD": "", "web/a.nectar": "fn f() {\n    let a = 1;\n" }).run(
      `check --format ${format}`,
      { cwd: "web" },
    ).stdout;

  it("give paths from the root of the repository", () => {
    assert.match(inSubfolder("github"), /^::error file=web\/a.nectar,/m);
    assert.match(inSubfolder("sarif"), /"uri": "web\/a.nectar"/);
  });

  it("double the braces of a SARIF message", () => {
    assert.match(inSubfolder("sarif"), /`(\{\{|\}\})`/);
  });

  it("describe each SARIF rule in full", () => {
    const { stdout } = project({ "a.nectar": "pub fn f() { let a = 1; }" }).run(
      "lint --format sarif",
    );
    const [rule] = JSON.parse(stdout).runs[0].tool.driver.rules;
    assert(rule.fullDescription.text.length > rule.shortDescription.text.length);
    assert.match(rule.help.markdown, /```nectar/);
  });
});
