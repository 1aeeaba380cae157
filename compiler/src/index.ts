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
export { compilePreview, type CompiledPreview } from "./preview/index.js";
export type { PropField } from "./preview/fields.js";
export { siteFacts, type SiteFacts } from "./site.js";
