import { CommandError } from "../errors.js";

export function build(): never {
  throw new CommandError("`nectar build` is not implemented yet");
}
