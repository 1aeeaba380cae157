import { run } from "./run.js";

// Setting the code, where `process.exit` would cut piped output short.
export const finished = run(process.argv.slice(2)).then((code) => (process.exitCode = code));
