import assert from "node:assert/strict";
import { accepted, assertFirst, inCode, inRule } from "./support.js";

describe("accepting a completion", () => {
  const cases = [
    ["timer.setInterval(self.re$0, 1000);", "reset", "timer.setInterval(self.reset, 1000);"],
    ["timer::setTimeout(self.$0", "reset", "timer::setTimeout(self.reset"],
    ["set_timeout(self.re$0, 5);", "reset", "set_timeout(self.reset, 5);"],
    ["timer.setTimeout(|| self.re$0, 5);", "reset", "timer.setTimeout(|| self.reset()$0, 5);"],
    ["let n = cou$0parcel;", "count", "let n = countparcel;"],
    ["let n = $0parcel;", "count", "let n = countparcel;"],
    ["let n = self.$0parcel;", "count", "let n = self.countparcel;"],
    ["let n = par$0cel;", "parcels", "let n = parcels;"],
    ["i$0parcel", "if", "ifparcel"],
  ];
  for (const [code, label, expected] of cases) {
    it(`${label} in ${code}`, () => assert.equal(accepted(inCode(code), label), expected));
  }

  it("takes `pad` for `padding`, not for a descriptor of an at-rule", () =>
    assertFirst(inRule("pad$0"), "padding"));
});
