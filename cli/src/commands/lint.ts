export { check as lint } from "./check.js";
