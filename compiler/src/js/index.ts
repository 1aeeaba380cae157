import type { CompiledModule, CompileOptions, Output, TypeName } from "../compiled.js";
import { isComponent, type Program } from "../ir/program.js";
import { emitRoutine, emitSingleton } from "./declarations.js";
import { emitBrowserEntry } from "./dom/entry.js";
import { Linker, Module } from "./module.js";
import { print } from "./print.js";
import { emitServerEntry } from "./server/entry.js";
import * as b from "./syntax.js";
import type { js } from "./syntax.js";
import { typeNamesOf } from "./type-names.js";
import { emitView } from "./views/index.js";

const runtimeSpecifier = (topic: string): string => `@nectar/runtime/${topic}`;

/** Adds each declaration to the module of its file, in source order. */
function emitProgram(linker: Linker, moduleAt: (path: string) => Module, only?: string): void {
  const { program } = linker;
  const declared = [...program.items, ...program.routines, ...program.views.all]
    .filter(({ at }) => only === undefined || at.path === only)
    .sort((x, y) => x.at.offset - y.at.offset);
  for (const each of declared) {
    if ("nodes" in each) emitView(linker, each, moduleAt);
    else if ("names" in each) emitRoutine(moduleAt(linker.homeOf(each)), each);
    else if (!isComponent(each)) emitSingleton(moduleAt(each.at.path), each);
  }
}

function importOf(
  source: string,
  names: Iterable<readonly [string, string]>,
): js.ImportDeclaration {
  const specifiers = Array.from(names, ([imported, local]): js.ImportSpecifier => ({
    type: "ImportSpecifier",
    imported: b.id(imported),
    local: b.id(local),
  }));
  return {
    type: "ImportDeclaration",
    specifiers,
    source: b.literal(source) as js.Literal,
    attributes: [],
  };
}

function printModule(module: Module): Output {
  const { program } = module.linker;
  const imports = [
    ...Array.from(module.runtimeImports, ([topic, names]) =>
      importOf(runtimeSpecifier(topic), names),
    ),
    ...Array.from(module.foreignImports, ([specifier, local]): js.ImportDeclaration => ({
      ...importOf(specifier, []),
      specifiers: [{ type: "ImportNamespaceSpecifier", local: b.id(local) }],
    })),
    ...Array.from(module.imports, ([path, names]) =>
      importOf(
        module.linker.specifierOf(path),
        Array.from(names, (name) => [name, name]),
      ),
    ),
  ];
  const specifiers = Array.from(module.exports, ([local, exported]): js.ExportSpecifier => ({
    type: "ExportSpecifier",
    local: b.id(local),
    exported: b.id(exported),
  }));
  const exports: js.ExportNamedDeclaration = {
    type: "ExportNamedDeclaration",
    specifiers,
    attributes: [],
  };
  return print(
    [imports, module.hoisted, ...module.body.map((each) => [each]), [exports]],
    program.sources,
  );
}

export function emitModules(program: Program, options: CompileOptions): CompiledModule[] {
  const linker = new Linker(program, options);
  const modules = new Map(
    Array.from(program.sources.keys(), (path) => [path, new Module(linker, path)]),
  );
  emitProgram(linker, (path) => {
    const module = modules.get(path) ?? new Module(linker, path);
    modules.set(path, module);
    return module;
  });
  return Array.from(modules, ([path, module]) => outputOf(path, module));
}

export function emitModule(linker: Linker, path: string): CompiledModule {
  const module = new Module(linker, path);
  emitProgram(linker, () => module, path);
  return outputOf(path, module);
}

function outputOf(path: string, module: Module): CompiledModule {
  return { path, ...printModule(module), css: module.styles.join("\n") };
}

export function emitEntry(program: Program, options: CompileOptions): string {
  const module = new Module(new Linker(program, options), "");
  if (options.mode === "server") emitServerEntry(module);
  else emitBrowserEntry(module);
  return printModule(module).code;
}

export function emitTypeNames(program: Program, options: CompileOptions): TypeName[] {
  const module = new Module(new Linker(program, options), undefined);
  emitProgram(module.linker, () => module);
  const states = program.items.flatMap(({ props, state }) => [...props, ...state]);
  return typeNamesOf([...module.linker.variableTypes, ...states.map(({ type }) => type)]);
}

/** V8 shows a function's `name` property in its stacks. */
function functionNames(module: Module): js.Statement[] {
  const { routines, tests } = module.linker.program;
  const titles = new Map(tests.map(({ routine, name }) => [routine, `test "${name}"`]));
  return routines.map((routine) => {
    const value = b.literal(titles.get(routine) ?? routine.names.join("::"));
    const operands = [module.refer(routine), b.literal("name"), b.object([["value", value]])];
    return b.statement(b.call(b.member(b.id("Object"), "defineProperty"), ...operands));
  });
}

export function emitScript(program: Program, options: CompileOptions): Output {
  const module = wholeProgram(program, options);
  return printScript(module, b.array(program.tests.map(({ routine }) => module.refer(routine))));
}

export function wholeProgram(program: Program, options: CompileOptions): Module {
  const module = new Module(new Linker(program, options), undefined);
  emitProgram(module.linker, () => module);
  return module;
}

/** As the body of a function of `require`, which gives `result`. */
export function printScript(module: Module, result: js.Expression): Output {
  const { program, options } = module.linker;
  const imports = Array.from(module.runtimeImports, ([topic, names]) => {
    const { properties } = b.object(
      Array.from(names, ([imported, local]) => [imported, b.id(local)]),
    );
    const pattern = { type: "ObjectPattern", properties } as js.ObjectPattern;
    return b.declaration(
      "const",
      pattern,
      b.callGlobal("require", b.literal(runtimeSpecifier(topic))),
    );
  });
  for (const [specifier, local] of module.foreignImports) {
    imports.push(
      b.declaration("const", b.id(local), b.callGlobal("require", b.literal(specifier))),
    );
  }
  const names = options.namesFunctions ? functionNames(module) : [];
  const strict = b.statement(b.literal("use strict"));
  return print(
    [
      [strict, ...imports],
      module.hoisted,
      ...module.body.map((each) => [each]),
      names,
      [b.returns(result)],
    ],
    program.sources,
  );
}
