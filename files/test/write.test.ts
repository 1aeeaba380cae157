import assert from "node:assert/strict";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { MAX_FILE_BYTES, readTextFile, UTF8, writeTextFile, writeTextFiles } from "../src/index.js";
import { scratch } from "./scratch.js";

describe("writing", () => {
  it("writes through a link and keeps the mode", () => {
    const root = scratch({ "real/a.nectar": "old" });
    const [real, link] = [join(root, "real/a.nectar"), join(root, "link.nectar")];
    fs.chmodSync(real, 0o750);
    fs.symlinkSync(real, link);
    writeTextFile(link, { text: "new", encoding: UTF8 });
    assert(fs.lstatSync(link).isSymbolicLink());
    assert.equal(fs.readFileSync(real, "utf8"), "new");
    assert.equal(fs.statSync(real).mode & 0o777, 0o750);
    assert.deepEqual(fs.readdirSync(join(root, "real")), ["a.nectar"]);
  });

  it("never touches the old content, so that a kill cannot catch it half written", () => {
    const path = join(scratch({ "a.nectar": "old" }), "a.nectar");
    const old = fs.openSync(path, "r");
    writeTextFile(path, { text: "new", encoding: UTF8 });
    assert.equal(fs.readFileSync(old, "utf8"), "old");
    fs.closeSync(old);
  });

  it("replaces no file when one of them is read-only", () => {
    const root = scratch({ "a.nectar": "old", "b.nectar": "old" });
    fs.chmodSync(join(root, "b.nectar"), 0o444);
    const names = fs.readdirSync(root);
    const files = names.map((name) => ({ path: join(root, name), text: "new", encoding: UTF8 }));
    assert.throws(() => writeTextFiles(files), {
      path: join(root, "b.nectar"),
      message: /read-only/,
    });
    assert.deepEqual(fs.readdirSync(root), names);
    assert.deepEqual(
      files.map(({ path }) => fs.readFileSync(path, "utf8")),
      ["old", "old"],
    );
  });
});

describe("writing while another program holds a file", () => {
  const rename = fs.renameSync;
  afterEach(() => {
    fs.renameSync = rename;
    syncBuiltinESMExports();
  });

  function writeAll(refusals: number) {
    const root = scratch({ "a.nectar": "old", "c.nectar": "old" });
    fs.renameSync = (from, to) => {
      if (String(to).endsWith("c.nectar") && refusals-- > 0) {
        throw Object.assign(new Error("busy"), { code: "EBUSY" });
      }
      rename(from, to);
    };
    syncBuiltinESMExports();
    const paths = ["a.nectar", "b.nectar", "c.nectar"].map((name) => join(root, name));
    return {
      write: () => writeTextFiles(paths.map((path) => ({ path, text: "new", encoding: UTF8 }))),
      texts: () => fs.readdirSync(root).map((name) => fs.readFileSync(join(root, name), "utf8")),
    };
  }

  it("tries again", () => {
    const { write, texts } = writeAll(2);
    write();
    assert.deepEqual(texts(), ["new", "new", "new"]);
  });

  it("takes back what it wrote when the file stays held", () => {
    const { write, texts } = writeAll(Infinity);
    assert.throws(write, /another program holds it/);
    assert.deepEqual(texts(), ["old", "old"]);
  });
});

describe("reading", () => {
  it("takes a file at the size limit and refuses one past it", () => {
    const path = join(scratch({ "a.nectar": " ".repeat(MAX_FILE_BYTES) }), "a.nectar");
    assert.equal(readTextFile(path).text.length, MAX_FILE_BYTES);
    fs.appendFileSync(path, " ");
    assert.throws(() => readTextFile(path), /larger than the limit of 8 MB/);
  });
});
