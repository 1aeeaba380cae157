import type { Project } from "@nectar/analysis";
import { testsIn } from "@nectar/runner";
import { enclosing, nodeAt, type Span } from "@nectar/syntax";

export interface FoundTest {
  /** Tells apart two tests of a file that share a name, and outlives edits around them. */
  readonly id: string;
  readonly name: string;
  readonly span: Span;
}

const MAY_HAVE_TESTS = /\btest\s*["/]/;

export function findTests(project: Project, path: string): FoundTest[] {
  if (!MAY_HAVE_TESTS.test(project.textOf(path) ?? "")) return [];
  const seen = new Map<string, number>();
  return testsIn(project, path).map(({ name, span }) => {
    const count = (seen.get(name) ?? 0) + 1;
    seen.set(name, count);
    return { id: `${count}:${name}`, name, span };
  });
}

export function testAt(project: Project, path: string, offset: number): FoundTest | undefined {
  const root = project.treeOf(path)?.root;
  const item = root && enclosing(nodeAt(root, offset), "test_item");
  return item && findTests(project, path).find(({ span }) => span.start === item.start);
}
