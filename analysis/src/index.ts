export { declaresResult } from "./builtins/declared-results.js";
export { displayParameter, displaySignature, displaySymbol, displayType } from "./model/display.js";
export { Memo, memo, memoBy, poll } from "./model/memo.js";
export { watch } from "./model/watch.js";
export { missingIn, type Missing } from "./model/problems.js";
export type {
  Call,
  FileAnalysis,
  Member,
  Program,
  Reference,
  Role,
  Unit,
} from "./model/queries.js";
export {
  isSingleton,
  sameSymbol,
  type Declaration,
  type NectarSymbol,
  type SymbolKind,
} from "./model/symbols.js";
export {
  dereferenced,
  partsOf,
  payloadOf,
  type Parameter,
  type PrimitiveType,
  type Signature,
  type Type,
} from "./model/types.js";
export { WARNING_GUIDES, WARNINGS, type WarningCode } from "./model/warnings.js";
export { MemoryFileSystem, type FileSystem } from "./sources/file-system.js";
export { arithmeticType } from "./model/numbers.js";
export { builtinNamed, catalogEntries } from "./builtins/catalog.js";
export { documentationOf } from "./model/documentation.js";
export { isCopy, unify as fits } from "./model/unify.js";
export { Project, type ProgramError, type ProjectOptions } from "./project/project.js";
export { closeness, HOLE, pathSegments } from "./web/addresses.js";
export { builtinAttributes } from "./web/builtin-tags.js";
export { methodStubs, placeholderFor } from "./check/stubs.js";
export { subjectsOf } from "./web/selectors.js";
export { spellingsOf } from "./web/spellings.js";
export { appendedToList } from "./model/list-edits.js";
export { svgTags } from "./web/vocabulary.js";
export { childrenOfKind } from "./names/nodes.js";
export { isAsynchronous } from "./check/mistakes/awaits.js";
