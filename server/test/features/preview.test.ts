import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Previewer } from "../../src/preview/previewer.js";
import { Client } from "../support/client.js";

describe("previews", () => {
  let folder: string;
  let path: string;
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), "nectar-preview-"));
    path = join(folder, "main.nectar");
  });
  afterEach(() => rmSync(folder, { recursive: true }));

  const compile = (text: string, id = "Jar", previewer = new Previewer()) =>
    previewer.compile({ path, id, overlays: new Map([[path, text]]) });
  function compiled(...given: Parameters<typeof compile>) {
    const result = compile(...given);
    assert.ok("script" in result, JSON.stringify(result));
    // A function's body, and so without what only a module may hold.
    assert.doesNotThrow(() => new Function(result.script));
    return result;
  }
  const fieldsOf = (props: string, items = "") =>
    compiled(`${items} component Jar(${props}) { render { <p /> } }`).fields.map(
      ({ path, control, initial }) => `${path.join(".")} ${control} ${initial}`,
    );

  it("gives each prop a control and a sample", () => {
    assert.deepEqual(
      fieldsOf(
        "label: String, grams: i64, full: bool, size: Size, tags: [String], lid: Option<f64>",
        "enum Size { Small, Large }",
      ),
      [
        "label text label",
        "grams integer 1",
        "full checkbox false",
        "size choice Small",
        'tags json ["tags","tags 2"]',
        "lid json null",
      ],
    );
  });

  it("shows a default that is a constant, and leaves any other to the program", () => {
    assert.deepEqual(
      fieldsOf(
        'label: String = "Heather", size: Size = Size::Large, grams: [i32] = [1]',
        "enum Size { Small, Large }",
      ),
      ["label text Heather", "size choice Large", "grams json "],
    );
  });

  it("takes a struct apart, also one that holds itself", () => {
    assert.deepEqual(fieldsOf("hive: Hive", "struct Hive { name: String, swarms: [Hive] }"), [
      "hive.name text name",
      'hive.swarms json [{"name":"name","swarms":[]},{"name":"name 2","swarms":[]}]',
    ]);
  });

  it("has no control for a callback", () => {
    assert.deepEqual(fieldsOf("on_open: fn(i32)"), []);
  });

  it("finds a component in an inline module, with its own defaults", () => {
    const jar = (grams: number) => `component Jar(grams: i32 = ${grams}) { render { <p /> } }`;
    const { fields } = compiled(`${jar(1)} mod large { pub ${jar(2)} }`, "large::Jar");
    assert.deepEqual([fields[0]?.initial, fields[0]?.byDefault], ["2", "2"]);
  });

  it("gives the place of an error, and compiles again once it is mended", () => {
    const previewer = new Previewer();
    const broken = compile("component Jar() {\n render { <p>{honey}</p> } }", "Jar", previewer);
    assert.deepEqual("problems" in broken && broken.problems.map(({ place }) => place), [
      `1:14:${path}`,
    ]);
    compiled("component Jar() {\n render { <p>{1}</p> } }", "Jar", previewer);
  });

  it("says when the component is gone", () => {
    assert.deepEqual(compile("fn main() {}"), {
      problems: [{ message: "the file has no component `Jar`" }],
    });
  });

  it("follows a closed file that changes on disk", () => {
    const previewer = new Previewer();
    const text = "mod names; component Jar() { render { <p>{names::name()}</p> } }";
    writeFileSync(path, text);
    for (const name of ["Lime", "Heather"]) {
      writeFileSync(join(folder, "names.nectar"), `pub fn name() -> String { "${name}" }`);
      assert.ok(compiled(text, "Jar", previewer).script.includes(name));
    }
  });

  it("compiles a file that no `mod` line loads yet", () => {
    writeFileSync(join(folder, "Nectar.toml"), '[package]\nname = "jars"\nversion = "0.1.0"\n');
    writeFileSync(path, "fn main() {}");
    path = join(folder, "new.nectar");
    writeFileSync(path, "");
    assert.ok(compiled('component Jar() { render { <p>"Lime"</p> } }').script.includes("Lime"));
  });

  describe("over the protocol", () => {
    const TEXT =
      'component Jar() { render { <p>"Lime"</p> } }\ncomponent Box<T>(item: T) { render { <p /> } }';
    let client: Client;
    afterEach(() => client.stop());

    async function ask(uri: string, initializationOptions: object) {
      client = new Client();
      await client.initialize({ initializationOptions });
      client.open(uri, TEXT);
      const lenses: { command: { arguments: string[] } }[] = await client.ask("codeLens", uri);
      const result = await client.request("nectar/preview", { uri, id: "Jar" });
      return { ids: lenses.map(({ command }) => command.arguments[1]), result };
    }

    it("has a lens on what is not generic, and compiles text that was never saved", async () => {
      const { ids, result } = await ask("untitled:Untitled-1", { commands: ["nectar.preview"] });
      assert.deepEqual(ids, ["Jar"]);
      assert.match(result.script, /Lime/);
    });

    it("neither offers nor compiles in an untrusted workspace", async () => {
      const options = { commands: ["nectar.preview"], trusted: false };
      assert.deepEqual(await ask(pathToFileURL(path).href, options), {
        ids: [],
        result: { problems: [{ message: "the workspace is not trusted" }] },
      });
    });
  });
});
