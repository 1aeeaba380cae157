import assert from "node:assert/strict";
import { canonical, canonicalBody, checkBody, formatted } from "./support.js";

describe("statements", () => {
  it("ends each in a semicolon, but keeps the last as written", () => {
    checkBody("a() b = 1 c()", "a();\nb = 1;\nc()");
    checkBody("a() c();", "a();\nc();");
  });

  it("drops the semicolon after a block", () => {
    checkBody("while a {}; b()", "while a {}\nb()");
  });

  for (const next of ["(a).b()", "[a].b()", "-1", "|| a", "<p />"]) {
    it(`keeps it before \`${next}\``, () => canonicalBody(`while a {};\n${next}`));
  }

  it("adds it before a closure whose bars are joined", () => {
    checkBody("while a {} | | b", "while a {};\n|| b");
  });

  it("keeps single blank lines, except at the edges", () => {
    checkBody("{\n\na();\n\n\n\nb();\n\n}", "{\n    a();\n\n    b();\n}");
  });

  it("breaks a statement `if`, and a value only when it must, all rungs together", () => {
    canonicalBody(
      `
      if a {
          b
      }
      let n = if a { 1 } else { if b { 2 } else { 3 } };
      let size = if weight > 100 {
          "heavy"
      } else {
          if weight > 9 {
              "fair"
          } else {
              "light"
          }
      };`,
      60,
    );
  });

  it("takes an `if` that gives the function's result for a value", () => {
    canonical("fn size(n: i32) -> i32 {\n    log(n);\n    if n < 0 { -n } else { n }\n}");
    canonicalBody("if n < 0 {\n    down()\n} else {\n    up()\n}");
  });

  it("moves a path of fields to the next line rather than split it", () => {
    canonicalBody("let is_watering_paused =\n    !self.garden.settings.timer.enabled;", 50);
  });

  it("moves the brace below a broken condition", () => {
    canonicalBody(
      `
      if kettle.is_full && kettle.is_on
          || kettle.is_forced
      {
          boil();
      }
      if count_cups(
          top_shelf,
          bottom_shelf,
      ) == 0 {
          shop();
      }`,
      40,
    );
  });

  it("lays out match arms", () => {
    canonicalBody(
      `
      match key {
          Key::Up => { rise() },
          Key::Down => {
              sink();
          },
          Key::Other(code, shift)
              if code > lowest && code < highest => log(code),
          other =>
              "a string that fits only on the line below",
      }`,
      60,
    );
  });
});

describe("expressions", () => {
  it("hugs a last closure or literal", () => {
    canonicalBody(
      `
      each(rows, |row| {
          let cell = row.first();
          show(cell);
      });
      jars.push(Some(Jar {
          label: "damson jam",
          grams: 340,
      }));
      later(|| { self.open = false; }, 30);`,
      44,
    );
  });

  it("does not hug when the arguments before it do not fit, or are of its kind", () => {
    canonicalBody(
      `
      register(
          the_first_argument,
          the_second_argument,
          || {
              water_the_beds();
              weed_the_paths();
          },
      );
      draw(
          Spot { across: 100, down: 20 },
          Spot { across: 300, down: 40 },
      );`,
      44,
    );
  });

  it("breaks a chain before each method, and keeps the leading path whole", () => {
    canonicalBody(
      `
      let ripe = self.bed.plants
          .iter()
          .filter(|plant| plant.is_ripe)
          .count();
      let last = self.bed.plants
          .find(|plant| plant.age > limit);
      rows.iter().for_each(|row| {
          let cell = row.first();
          show(cell);
      });
      let reply = fetch("/api/plants", {
          method: "POST",
          body: plant,
      })
      .json();`,
      48,
    );
  });

  it("breaks a long path at its dots, not inside an index", () => {
    canonicalBody(
      `
      let name = self.beds[self.selected_bed_index]
          .rows[self.selected_row_index]
          .plant
          .display_name
          .clone();`,
      80,
    );
  });

  it("keeps a closure of several statements on one line if it fits", () => {
    canonicalBody("on_close(|| { save(); leave(); });");
  });

  it("keeps the brace beside a closure that ends a condition", () => {
    canonicalBody(
      `
      if beds.iter().all(|bed| {
          let depth = bed.depth;
          depth > 0
      }) {
          sow();
      }`,
      50,
    );
  });

  it("gives the brace a line after a broken guard", () => {
    canonicalBody(
      `
      match weather {
          Rain(depth)
              if depth > 10 && !self.is_covered =>
          {
              cover();
          },
          Sun(hours) if hours > 6 => {
              water();
          },
      }`,
      50,
    );
  });

  it("adds no trailing comma where the compiler rejects one", () => {
    for (const call of ["fetch", "download", "assert_eq"]) {
      canonicalBody(`${call}(\n    first_argument,\n    second_argument\n);`, 30);
    }
    for (const call of ["navigate", "env", "flag", "import", "assert", "line.send"]) {
      canonicalBody(`${call}(\n    a_rather_long_argument\n);`, 30);
    }
    canonicalBody("http.fetch(\n    a_rather_long_argument,\n);", 32);
    canonicalBody("let [\n    first_element,\n    second_element,\n    ..\n] = a;", 30);
  });

  it("adds none to the other lists that the compiler ends early", () => {
    const source = `
      map M { center: (north, east) }
      fn f<T>(a: T) where T: First, T: Second {
          let [first, second, ..] = all[position];
          let pipe = channel<Message>();
          trace(label) { navigate(path); env(name); flag(name); import(path); }
          suspend(spinner) { download(data, name) }
          animate(target, "pop");
          assert(ready);
          assert_eq(left, right, "differ");
          pipe.send([first]);
      }`;
    const commas = (text: string) => text.replace(/\s/g, "").match(/\w*\W?,[)\]>{]/g);
    assert.deepEqual(commas(formatted(source, { lineWidth: 1 })), ["T,>", "T,)", "first,]"]);
  });

  it("keeps the spaces that part tokens", () => {
    canonicalBody("a? .b;\na?.b;\na? ..b;\n& &a;\nlet c: & &T = - -1;");
  });

  it("keeps parentheses, spellings and f-strings", () => {
    canonicalBody('let a = ((1_000)) + 0.50 + f"{ b+1 }";');
  });

  it("counts wide characters as two columns", () => {
    canonicalBody('say("abcdefghij", 1);', 25);
    canonicalBody('say(\n    "一二三四五六七八九十",\n    1,\n);', 31);
  });

  it("formats syntax that only draws a warning", () => {
    checkBody(
      "a-=1;let t:(A,B)=(1,);if let Some(x)=t.0{}",
      "a -= 1;\nlet t: (A, B) = (1,);\nif let Some(x) = t.0 {}",
    );
  });
});

describe("line endings", () => {
  const string = '"a  \r\n  b\nc\u0001\n"';

  it("leaves those in strings alone, in either kind of file", () => {
    for (const end of ["\n", "\r\n"]) {
      assert.equal(
        formatted(`fn f() {${end}say(${string});\r\n}\n`),
        `fn f() {${end}    say(${string});${end}}${end}`,
      );
    }
  });

  it("takes the file's from the first that is outside a string", () => {
    assert.equal(formatted('test "a\nb" { c }\r\n'), 'test "a\nb" {\r\n    c\r\n}\r\n');
    assert.equal(formatted('test "a\r\nb" { c }\n'), 'test "a\r\nb" {\n    c\n}\n');
  });
});
