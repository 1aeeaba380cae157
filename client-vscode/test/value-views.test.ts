import assert from "node:assert/strict";
import { valueViews } from "../src/testing/value-views.js";

const views = valueViews([
  { name: "Jar", properties: ["label", "lid"] },
  { name: "Lid::Sealed", tag: "Sealed", properties: ["tag", "_0"] },
  { name: "None", tag: "None", properties: ["tag"] },
]);

/** As the debugger does: from the text alone, with the value as `this`. */
const call = (source: string, value: object) =>
  new Function(`return ${source}`)().call(value, "fallback");

describe("values in the debugger", () => {
  const describeValue = (value: object) => call(views.customDescriptionGenerator, value);

  it("names structs and variants", () => {
    const jars = [{ label: "a", lid: { tag: "Sealed", _0: 2n } }, { tag: "None" }];
    assert.equal(describeValue(jars), '[Jar { label: "a", lid: Lid::Sealed(2) }, None]');
  });

  it("leaves other objects to the debugger", () => {
    assert.equal(describeValue(new Map()), "fallback");
  });

  it("lists a scope without the compiler's variables, its cells, or what is yet to come", () => {
    const scope = Object.assign(Object.create(null), { $1: 1, borrowed: { value: 2 } });
    Object.defineProperty(scope, "later", { enumerable: true, get: () => assert.fail() });
    assert.deepEqual({ ...call(views.customPropertiesGenerator, scope) }, { borrowed: 2 });
  });
});
