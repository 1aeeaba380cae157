import assert from "node:assert/strict";
import { linkProviders, parseManifest } from "../src/index.js";

const files = {
  readFile: () => undefined,
  isDirectory: () => false,
  isFile: (path: string) => /^\/app\/providers\/(till|bank)\.js$/.test(path),
};
const linked = (text: string, ofItems = {}) =>
  linkProviders(files, parseManifest("/app/Nectar.toml", text), "/app/src", ofItems);

describe("linking providers", () => {
  it("gives each namespace its file", () => {
    assert.deepEqual(linked('[providers]\nminiprogram = "till"\nmaps = "bank"').providers, {
      mp: "/app/providers/till.js",
      map: "/app/providers/bank.js",
    });
  });

  it("takes an item's own provider where the manifest names none", () => {
    const { providers } = linked('[providers]\npayment = "till"', {
      payment: "x",
      banking: "bank",
    });
    assert.deepEqual(Object.values(providers), [
      "/app/providers/till.js",
      "/app/providers/bank.js",
    ]);
  });

  it("says where to put one that is missing", () => {
    const [warning] = linked('[providers]\npayment = "stripe"').warnings;
    assert.match(warning?.message ?? "", /`providers\/stripe.js`/);
  });
});
