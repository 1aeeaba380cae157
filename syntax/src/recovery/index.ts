import type { Diagnostic } from "../diagnostic.js";
import type { WasmTree } from "../parser.js";
import { Patches } from "./patches.js";

export interface Recovered {
  readonly patches: Patches;
  readonly diagnostics: readonly Diagnostic[];
}

export class Recovery {
  recover(text: string, broken: WasmTree): Recovered {
    let node = broken.rootNode;
    for (
      let next: typeof node | undefined = node;
      next;
      next = node.children.find((c) => c.hasError)
    )
      node = next;
    const span = { start: node.startIndex, end: Math.min(node.endIndex, text.length) };
    return {
      patches: Patches.NONE,
      diagnostics: [{ code: "syntax", severity: "error", span, message: "this does not parse" }],
    };
  }
}
