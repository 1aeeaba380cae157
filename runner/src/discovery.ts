import type { Project } from "@nectar/analysis";
import type { CompiledTest } from "@nectar/compiler";
import { isBody, stringValue, walk } from "@nectar/syntax";

/** The tests of a file as written, whether or not it compiles. */
export function testsIn(project: Project, path: string): CompiledTest[] {
  const root = project.treeOf(path)?.root;
  const tests: CompiledTest[] = [];
  if (!root) return tests;
  walk(root, (node) => {
    if (node.kind === "test_item" && node.title)
      tests.push({
        name: stringValue(node.title),
        path,
        span: { start: node.start, end: node.end },
      });
    return !isBody(node);
  });
  return tests;
}
