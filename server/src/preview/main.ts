// The process that compiles previews, built into dist/preview.js. It answers orders in turn.
import { loadParser } from "@nectar/syntax";
import type { PreviewResult } from "../protocol/preview-messages.js";
import { Previewer, type PreviewOrder } from "./previewer.js";

const ready = loadParser();
let previewer: Previewer | undefined;

function answer(order: PreviewOrder): PreviewResult {
  try {
    return (previewer ??= new Previewer(order.dependencies)).compile(order);
  } catch (error) {
    // Some of what it had worked out may be half done.
    previewer = undefined;
    const cause = error instanceof Error ? error.message : String(error);
    return { problems: [{ message: `the compiler failed: ${cause}` }] };
  }
}

process.on("disconnect", () => process.exit(0));
process.on("message", (order: PreviewOrder) => {
  void ready.then(() => process.send?.(answer(order)));
});
