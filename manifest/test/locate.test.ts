import assert from "node:assert/strict";
import { locateDependency, parseManifest, type DependencyOptions } from "../src/index.js";
import { MemoryFileSystem } from "@nectar/analysis";

function locate(
  dependency: string,
  files: Record<string, string>,
  options: DependencyOptions = {},
) {
  const manifest = parseManifest("/app/Nectar.toml", `[dependencies]\n${dependency}`);
  const found = locateDependency(new MemoryFileSystem(files), manifest, "ui_kit", {
    cache: "/cache",
    ...options,
  });
  if (found?.status === "found") return found.entry;
  return found?.status === "ambiguous" ? found.message : found?.status;
}

describe("locating a dependency", () => {
  const TWO_ROOTS = { "/a/ui-kit/lib.nectar": "", "/b/ui_kit/mod.nectar": "" };

  it("tells an undeclared name from a package without source", () => {
    assert.equal(locate("", {}), undefined);
    assert.equal(locate('ui-kit = "1"', {}), "unavailable");
  });

  it("follows `path`, and prefers the package's own entry", () => {
    const files = { "/kit/src/lib.nectar": "", "/kit/top.nectar": "" };
    const declared = 'ui-kit = { path = "../kit" }';
    assert.equal(locate(declared, files), "/kit/src/lib.nectar");
    const withEntry = { ...files, "/kit/Nectar.toml": '[build]\nentry = "top.nectar"' };
    assert.equal(locate(declared, withEntry), "/kit/top.nectar");
  });

  for (const list of ["packages", "package"]) {
    it(`finds the cached version that [[${list}]] locks`, () => {
      const files = {
        "/app/Nectar.lock": `version = 1\n[[${list}]]\nname = "ui-kit"\nversion = "1.2.0"`,
        "/cache/ui-kit/1.2.0/lib.nectar": "",
        "/cache/ui-kit/1.3.0/lib.nectar": "",
      };
      assert.equal(locate('ui-kit = "1"', files), "/cache/ui-kit/1.2.0/lib.nectar");
    });
  }

  it("looks under the roots, and names both when two hold the package", () => {
    assert.equal(locate("", TWO_ROOTS, { roots: ["/a", "/a", "/c"] }), "/a/ui-kit/lib.nectar");
    assert.match(
      locate("", TWO_ROOTS, { roots: ["/a", "/b"] }) ?? "",
      /`\/a\/ui-kit` and `\/b\/ui_kit`/,
    );
  });

  it("lets a given path settle it", () => {
    const options = { roots: ["/a", "/b"], paths: { "ui-kit": "/b/ui_kit" } };
    assert.equal(locate("", TWO_ROOTS, options), "/b/ui_kit/mod.nectar");
  });
});
