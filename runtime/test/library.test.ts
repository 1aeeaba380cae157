import { describeTestsIn } from "./nectar-tests.js";

describe("the library, through its own tests", () =>
  describeTestsIn(new URL("library/", import.meta.url)));
