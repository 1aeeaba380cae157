// The package's `./vite`. Its types are those of vite-public.d.ts.
import type { Plugin } from "vite";
import { nectarPlugins } from "./plugin/index.js";
import type { NectarOptions } from "./vite-public.js";

export default function nectar({ flags }: NectarOptions = {}): Plugin[] {
  return nectarPlugins({ flags });
}
