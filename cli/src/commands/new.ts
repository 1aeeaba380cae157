import { CommandError } from "../errors.js";

export function create(): never {
  throw new CommandError("`nectar new` is not implemented yet");
}
