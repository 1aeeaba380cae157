// Keeps the Test Explorer's tree, a file and its tests, in step with the server.
import type { ListTestsParams, TestFile } from "@nectar/server/test-messages";
import { LIST_TESTS } from "@nectar/server/test-messages";
import { Range, Uri, workspace, type TestController, type TestItem } from "vscode";
import type { LanguageServer } from "../language-server.js";

export class TestTree {
  /** Answers are applied in the order of their questions. */
  private queue = Promise.resolve();

  constructor(
    private readonly controller: TestController,
    private readonly server: LanguageServer,
  ) {}

  get files(): TestItem[] {
    return Array.from(this.controller.items, ([, item]) => item);
  }

  /** The file's own item, without an id. */
  find(uri: string, id?: string): TestItem | undefined {
    const file = this.controller.items.get(Uri.parse(uri).toString());
    return id === undefined ? file : file?.children.get(id);
  }

  /** Without `uris`, the whole workspace. */
  refresh(uris?: readonly string[]): Promise<void> {
    return (this.queue = this.queue.then(async () => {
      const client = this.server.client;
      const params: ListTestsParams = { uris };
      // Another server, named in the settings, may not know the request.
      const found = await client?.sendRequest<TestFile[]>(LIST_TESTS, params).catch(() => []);
      if (!found) return;
      const shown = new Set(found.map((file) => this.show(file)));
      for (const id of uris ?? this.files.map((file) => file.id))
        if (!shown.has(id)) this.controller.items.delete(id);
    }));
  }

  private show(file: TestFile): string {
    const { controller } = this;
    const uri = Uri.parse(file.uri);
    const item =
      this.find(file.uri) ??
      controller.createTestItem(uri.toString(), plainLabel(workspace.asRelativePath(uri)), uri);
    controller.items.add(item);
    const tests = file.tests.map(({ id, name, range: { start, end } }) => {
      const test = item.children.get(id) ?? controller.createTestItem(id, plainLabel(name), uri);
      test.range = new Range(start.line, start.character, end.line, end.character);
      return test;
    });
    item.children.replace(tests);
    return item.id;
  }
}

/** In a label, `$(name)` would be an icon. */
function plainLabel(text: string): string {
  return text.replace(/\$\([\w~-]+\)/g, "\\$&") || '""';
}
