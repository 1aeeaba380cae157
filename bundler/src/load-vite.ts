import { errorCode } from "@nectar/files";
import type * as Vite from "vite";
import { BuildError } from "./errors.js";

export async function loadVite(node = process.versions.node): Promise<typeof Vite> {
  const [major = 0, minor = 0] = node.split(".").map(Number);
  if (!(major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19))) {
    throw new BuildError(`\`dev\` and \`build\` need a newer Node than ${node}`, [
      "Install Node 20.19, or 22.12 or later. The other commands work as they are.",
    ]);
  }
  try {
    return await import("vite");
  } catch (error) {
    const isMissing = errorCode(error) === "ERR_MODULE_NOT_FOUND";
    const cause = isMissing ? "it is not installed" : String(error).split("\n", 1).join("");
    throw new BuildError(`\`dev\` and \`build\` need Vite, but ${cause}`, [
      "Install nectar-toolchain again with npm, which brings Vite with it.",
    ]);
  }
}
