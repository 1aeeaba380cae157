import { loadParser } from "../src/index.js";

export const mochaGlobalSetup = loadParser;
