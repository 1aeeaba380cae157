// Runs the corpus and highlight tests. Arguments go to `tree-sitter test`.
import { run, treeSitter } from "./tools.js";

run(treeSitter(), ["test", ...process.argv.slice(2)]);
