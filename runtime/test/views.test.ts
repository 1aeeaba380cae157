import { describeTestsIn } from "./nectar-tests.js";

describe("views, through component tests", () =>
  describeTestsIn(new URL("views/", import.meta.url)));
