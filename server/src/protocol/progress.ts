import type { Connection } from "vscode-languageserver";
import type { Progress } from "../workspace/symbol-index.js";

/** The work does not wait for the client, which may refuse or not show progress at all. */
export function showProgress(connection: Connection, title: string): Progress {
  const begun = connection.window.createWorkDoneProgress().then(
    (reporter) => {
      reporter.begin(title, 0);
      return reporter;
    },
    () => undefined,
  );
  let shown = 0;
  return {
    report(done, total) {
      const percentage = Math.floor((100 * done) / total);
      if (percentage <= shown) return;
      shown = percentage;
      void begun.then((reporter) => reporter?.report(percentage, `${done} of ${total} files`));
    },
    end() {
      void begun.then((reporter) => reporter?.done());
    },
  };
}
