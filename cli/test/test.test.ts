import assert from "node:assert/strict";
import { once } from "node:events";
import { lay } from "../../files/test/scratch.js";
import { MISTYPED, printed, project } from "./nectar.js";

const PASSING = 'test "adds" { println("sum"); assert_eq(1 + 1, 2); }\n';
const MIXED = `${PASSING}test "<&\\"> fails" {\n    println("test x ... ok");\n    assert_eq("a", "b");\n}\n`;

describe("nectar test", () => {
  it("prints the manual's lines", () => {
    const { status, stdout } = project({ "a.nectar": PASSING }).run("test");
    assert.equal(stdout, "running 1 test\ntest adds ... ok\ntest result: ok. 1 passed; 0 failed\n");
    assert.equal(status, 0);
  });

  it("explains a failure, and exits with 1", () => {
    const { status, stdout } = project({ "a.nectar": MIXED }).run("test a.nectar");
    const explanation = `---- <&"> fails ----
a.nectar:4:5: failure: the two values are not equal
   4 |     assert_eq("a", "b");
     |     ^^^^^^^^^^^^^^^^^^^
   left: "a"
  right: "b"
    at test "<&\\"> fails" (a.nectar:4:5)
  output:
    | test x ... ok

test result: FAILED. 1 passed; 1 failed
`;
    assert.equal(stdout.slice(stdout.indexOf("----")), explanation);
    assert.equal(status, 1);
  });

  it("shows long values as a diff", () => {
    const source = 'test "t" { assert_eq((0..40).collect(), (0..40).map(|n| n % 39).collect()); }';
    assert.match(
      project({ "a.nectar": source }).run("test").stdout,
      /…\n.*\n.*\n.*\n {2}- +39,\n {2}\+ +0,\n/,
    );
  });

  it("runs no test of a program with errors, but those of the others", () => {
    const { status, stdout } = project({ "a.nectar": MISTYPED + PASSING, "b.nectar": PASSING }).run(
      "test",
    );
    assert.match(stdout, /^a\.nectar:2:\d+: type error: .*\nrunning 1 test in b\.nectar\n/);
    assert.match(stdout, /FAILED\. 1 passed; 0 failed; 1 not run; 1 error\n$/);
    assert.equal(status, 1);
  });

  it("runs a shared module's tests once, and only a named module's own", () => {
    const root = `mod util;\n${PASSING}`;
    const { run } = project({
      "a.nectar": root,
      "b.nectar": root,
      "util.nectar": 'test "shared" {}',
    });
    assert.equal(run("test").stdout.match(/test shared/g)?.length, 1);
    assert.match(run("test util.nectar").stdout, /^running 1 test\ntest shared/);
  });

  it("says that a filter matches nothing", () => {
    const { stdout, stderr } = project({ "a.nectar": MIXED }).run("test --filter nothing");
    assert.match(stderr, /no test matches the filter `nothing`/);
    assert.match(stdout, /0 passed; 0 failed; 2 filtered out/);
  });

  it("refuses a limit that is no number", () => {
    const { status, stderr } = project({ "a.nectar": PASSING }).run("test --timeout soon");
    assert.deepEqual([status, /`--timeout` takes seconds/.test(stderr)], [2, true]);
  });

  it("writes only JSON on standard output", () => {
    const { stdout } = project({ "a.nectar": MIXED, "b.nectar": MISTYPED }).run(
      "test --format json",
    );
    const { passed, failed, tests, findings } = JSON.parse(stdout);
    assert.deepEqual([passed, failed, findings.length], [1, 1, 1]);
    assert.deepEqual([tests[1].status, tests[1].failure.line], ["failed", 4]);
  });

  it("keeps a name from breaking JUnit's XML", () => {
    const { stdout } = project({ "a.nectar": MIXED }).run("test --format junit");
    assert.match(stdout, /<testsuites name="nectar test" tests="2" failures="1" errors="0"/);
    assert.match(stdout, /<testcase name="&#60;&#38;&#34;&#62; fails"/);
  });

  it("annotates the failing line for GitHub", () => {
    const { stdout } = project({ "a.nectar": MIXED }).run("test --format github");
    assert.match(stdout, /^::error file=a\.nectar,line=4,.*not equal%0A {3}left: "a"%0A/m);
  });

  it("counts a function that no test reaches as not covered", () => {
    const source =
      'fn used() {\n  println(1);\n}\nfn unused() {\n  println(2);\n}\ntest "t" {\n  used();\n}\n';
    const { run, read } = project({ "a.nectar": source });
    assert.match(run("test --coverage").stdout, /^a\.nectar +2\/4 +50\.0 +4-5$/m);
    assert.match(
      read("coverage/lcov.info"),
      /^SF:a\.nectar\nDA:1,1\nDA:2,1\nDA:4,0\nDA:5,0\nLF:4\nLH:2$/m,
    );
  });

  it("reruns only the program that a change reaches", async () => {
    const { root, start } = project({
      "a.nectar": 'mod limits;\ntest "limit" { assert_eq(limits::most(), 1); }',
      "limits.nectar": "pub fn most() -> i32 { 1 }",
      "b.nectar": PASSING,
    });
    const child = start(["test", "--watch"]);
    try {
      await printed(child, /watching for changes/);
      let output = "";
      child.stdout.on("data", (data) => (output += data));
      lay(root, { "limits.nectar": "pub fn most() -> i32 { 2 }" });
      await printed(child, /FAILED\. 1 passed; 1 failed/);
      assert.doesNotMatch(output, /test adds/);
    } finally {
      child.kill();
      await once(child, "close");
    }
  });
});
