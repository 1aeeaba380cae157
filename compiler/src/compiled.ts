import type { EncodedSourceMap } from "@jridgewell/gen-mapping";
import type { Diagnostic, Span } from "@nectar/syntax";

export interface CompileOptions {
  /** `test` is the browser's code with the program's tests, and starts nothing. */
  readonly mode: "browser" | "server" | "test";
  /** The entry adopts HTML that a server rendered. */
  readonly hydrate?: boolean;
  /** Hydration warns of each repair, with its Nectar line, as it does in development. */
  readonly reportsMismatches?: boolean;
  /** Modules accept hot updates, and report mistakes with their Nectar line. */
  readonly development?: boolean;
  /** Each element gets an attribute of this name, which holds `LINE:COLUMN:PATH`, from 0. */
  readonly placeAttribute?: string;
  /** Functions and components that nothing reaches are compiled too. */
  readonly keepsUnreached?: boolean;
  /** In the script, functions tell a debugger their Nectar names, such as `Cart::total`. */
  readonly namesFunctions?: boolean;
  /** Asked only for the names that the source gives to `env`. */
  readonly env?: (name: string) => string | undefined;
  readonly flags?: readonly string[];
  /** The path under which the site is served, with a slash at both ends. */
  readonly base?: string;
  /** By namespace, such as `payment`: what to import as its provider. */
  readonly providers?: Readonly<Record<string, string>>;
  /** What a module imports to reach a source file. By default the file's path. */
  readonly specifierOf?: (path: string) => string;
}

export interface FileDiagnostic extends Diagnostic {
  readonly path: string;
}

export interface Output {
  readonly code: string;
  /** Its sources are absolute paths, with their texts. */
  readonly map: EncodedSourceMap;
}

/**
 * The ES module of one source file, or of a lazy component, whose path is its file's with a query.
 * It imports the runtime as `@nectar/runtime/TOPIC`.
 */
export interface CompiledModule extends Output {
  readonly path: string;
  /** The file's styles, scoped. Empty if it has none. */
  readonly css: string;
}

export interface CompiledTest {
  readonly name: string;
  readonly path: string;
  readonly span: Span;
}

/** Values carry no type, so a debugger knows a struct or variant by its properties and its `tag`. */
export interface TypeName {
  readonly name: string;
  readonly tag?: string;
  readonly properties: readonly string[];
}

export interface Compiled {
  /** The compiler's own refusals and warnings. The checker's are not among them. */
  readonly diagnostics: readonly FileDiagnostic[];
  /** In source order, the root file's first. Those of dependencies are left out. */
  readonly tests: readonly CompiledTest[];
  /** The paths of all source files that the output depends on. */
  readonly paths: readonly string[];
  modules(): readonly CompiledModule[];
  /**
   * The module of a file whose bodies were edited since, at the cost of that file alone. Nothing if
   * other modules would have to change with it. Which copies they need may change all the same, so
   * a whole compilation must follow.
   */
  draft(path: string): CompiledModule | undefined;
  /** The ES module that starts the program, or for a server exports `render` and the rest. */
  entry(): string;
  /**
   * The whole program as the body of a function of `require`, from which it takes the runtime's
   * modules. Each call makes a fresh program, and returns a function for each of `tests`.
   */
  script(): Output;
  /** Of all that a variable can hold. */
  typeNames(): TypeName[];
}
