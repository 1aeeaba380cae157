import { CommandError } from "../errors.js";

export function dev(): never {
  throw new CommandError("`nectar dev` is not implemented yet");
}
