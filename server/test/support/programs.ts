/** Gives a whole number from 0 up to, but not including, its argument. */
export type Pick = (count: number) => number;

interface Item {
  readonly name: string;
  readonly module: string;
  readonly pack: string;
}

const ALLOW =
  "// lint: allow(unused-variable, mutable-not-mutated, unused-function, snake-case-functions, unused-import)";

/**
 * Up to three packages that depend on each other, with no error and plenty to fix. Every finding
 * that a comment allows is about a name that starts with `kept`.
 */
export function generatePackages(pick: Pick): Record<string, string> {
  const files: Record<string, string> = {};
  const oneOf = <T>(options: readonly T[]): T => options[pick(options.length)];
  const some = <T>(most: number, make: () => T): T[] =>
    Array.from({ length: pick(most + 1) }, make);
  let serial = 0;
  const fresh = (...stems: string[]) => `${oneOf(stems)}${++serial}`;
  const allowed = (code: string) => oneOf([`${ALLOW}\n${code}`, `${code} ${ALLOW}`]);
  const functions: Item[] = [];
  const packs = ["base", "ui", "app"].slice(pick(3));

  for (const [index, pack] of packs.entries()) {
    const dependencies = packs.slice(0, index).map((name) => `${name} = { path = "../${name}" }`);
    files[`/w/${pack}/Nectar.toml`] =
      `[package]\nname = "${pack}"\nversion = "0.1.0"\n[dependencies]\n${dependencies.join("\n")}\n`;
    const modules = some(2, () => fresh("part"));
    const loaders: string[] = [];
    const views = some(2, () => fresh("Tile", "Card"));
    for (const view of views) {
      files[`/w/${pack}/${view.toLowerCase()}.nectar`] =
        `component ${view}() { render { <p /> } }\n`;
    }

    for (const module of [...modules, "lib"]) {
      const imports: string[] = [];
      const imported = new Set<string>();
      const own: Item[] = [];
      const call = (): string => {
        const reachable = functions.filter((each) => each.pack === pack || each.module === "lib");
        const target = oneOf<Item | undefined>([...reachable, undefined]);
        if (!target) return "1";
        const { name } = target;
        if (imported.has(name) || (target.pack === pack && target.module === module)) {
          return `${name}()`;
        }
        const prefix = target.pack === pack ? target.module : target.pack;
        const alias = fresh("alias");
        switch (pick(5)) {
          case 0:
            imports.push(`use ${prefix}::${name} as ${alias};`);
            return `${alias}()`;
          case 1:
            imports.push(allowed(`use ${prefix}::${name} as kept_${alias};`));
            return "2";
          case 2:
            imports.push(`use ${prefix}::*;`);
            return `${name}()`;
          default:
            imports.push(oneOf([`use ${prefix}::${name};`, `use ${prefix}::{${name}};`]));
            imported.add(name);
            // Later files may reach the function through this one.
            own.push({ name, module, pack });
            return oneOf([`${name}()`, "3"]);
        }
      };
      const statement = (): string => {
        const name = fresh("value");
        return oneOf([
          () => `let ${name} = ${call()};`,
          () => `let mut ${name} = ${call()}; println(${name});`,
          () => allowed(`let mut kept_${name} = if ${call()} > 0 { println(1); 1 } else { 2 };`),
          () => `let ${name} = "a"; println(${name}.clone());`,
          () => `if ${call()} > 0 { return 1; println(${call()}); } else {}`,
          () => `match ${call()} { 1 => { println(1); }, _ => {} };`,
        ])();
      };
      const item = (): string => {
        const name = fresh("step_", "doStep");
        const body = () => `{\n${some(3, statement).join("\n")}\n${call()}\n}`;
        return oneOf([
          () => {
            const text = `pub fn ${name}() -> i32 ${body()}`;
            functions.push({ name, module, pack });
            return text;
          },
          () => `fn ${name}() -> i32 ${body()}`,
          () => `fn ${name}() -> i32 { 1 }\npub fn ${fresh("run")}() -> i32 { ${name}() }`,
          () => allowed(`fn keptStep${++serial}() -> i32 { println(1); ${call()} }`),
          () => `pub struct ${name} { n: i32 }\npub fn ${fresh("read")}(a: ${name}) -> i32 { a.n }`,
          () => `component ${fresh("Wall")}() { render { <${oneOf([...views, "br"])} /> } }`,
        ])();
      };
      const items = [item(), ...some(3, item)];
      functions.push(...own);
      const head = module === "lib" ? loaders : [];
      files[`/w/${pack}/${module}.nectar`] = `${[...head, ...imports, ...items].join("\n")}\n`;
      loaders.push(oneOf([`mod ${module};`, `mod ${module};`, `use ${module}::*;`]));
    }
  }
  return files;
}
