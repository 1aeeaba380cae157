export { compile } from "./compile.js";
export type {
  Compiled,
  CompiledModule,
  CompiledTest,
  CompileOptions,
  FileDiagnostic,
  Output,
  TypeName,
} from "./compiled.js";
export { siteFacts, type SiteFacts } from "./site.js";
