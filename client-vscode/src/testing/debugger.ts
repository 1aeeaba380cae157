// Attaches VS Code's own JavaScript debugger to a test's process.
import type { DebuggerWaits } from "@nectar/server/test-messages";
import { debug, window, type DebugConfiguration, type TestRun } from "vscode";
import { valueViews } from "./value-views.js";

/** `onDetached` is called when the debugging ends, or could not begin. */
export function attachDebugger(waiting: DebuggerWaits, run: TestRun, onDetached: () => void): void {
  const configuration: DebugConfiguration = {
    type: "node",
    request: "attach",
    name: "Nectar test",
    websocketAddress: waiting.url,
    continueOnAttach: true,
    // The program is no file, so its breakpoints can be placed only as it loads.
    pauseForSourceMap: true,
    resolveSourceMapLocations: null,
    outFiles: [],
    smartStep: true,
    skipFiles: ["<node_internals>/**", `${waiting.runtime.replaceAll("\\", "/")}/**`],
    autoAttachChildProcesses: false,
    attachExistingChildren: false,
    internalConsoleOptions: "neverOpen",
    ...valueViews(waiting.types),
  };
  const ending = debug.onDidTerminateDebugSession((session) => {
    if (session.parentSession || session.configuration.websocketAddress !== waiting.url) return;
    ending.dispose();
    onDetached();
  });
  const failed = (): void => {
    ending.dispose();
    onDetached();
    void window.showErrorMessage(
      "The test was not debugged: the JavaScript debugger did not start.",
    );
  };
  // VS Code knows `testRun` from 1.92 on, and then ties the session's buttons to the run.
  const options = { testRun: run, suppressSaveBeforeStart: true };
  debug.startDebugging(undefined, configuration, options).then((isStarted) => {
    if (!isStarted) failed();
  }, failed);
}
