import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

export type Layout = Record<string, string | Buffer>;

let parent: string | undefined;

/** A new folder that holds these files, removed when the tests end. */
export function scratch(layout: Layout = {}) {
  if (parent === undefined) {
    const made = (parent = realpathSync(mkdtempSync(join(tmpdir(), "nectar-test-"))));
    process.on("exit", () => rmSync(made, { recursive: true, force: true }));
  }
  const root = mkdtempSync(join(parent, "case-"));
  lay(root, layout);
  return root;
}

export function lay(root: string, layout: Layout) {
  for (const [name, content] of Object.entries(layout)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
}
