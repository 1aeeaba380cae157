import { CommandError } from "../errors.js";

export function test(): never {
  throw new CommandError("`nectar test` is not implemented yet");
}
