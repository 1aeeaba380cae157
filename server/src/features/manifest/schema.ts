import { CODES, summaryOf } from "@nectar/linter";
import { BUILT_IN_PROVIDERS, LEVELS, MARKUP_STYLES } from "@nectar/manifest";

export interface KeySchema {
  readonly summary: string;
  /** The strings that it may be set to, if they are few. */
  readonly choices?: readonly string[];
  /** A snippet for any other value. A string, if absent. */
  readonly value?: string;
}

export interface TableSchema {
  readonly summary: string;
  readonly keys: ReadonlyMap<string, KeySchema>;
}

const table = (summary: string, keys: Readonly<Record<string, KeySchema>>): TableSchema => ({
  summary,
  keys: new Map(Object.entries(keys)),
});

function providerKeys(): Record<string, KeySchema> {
  const keywords = new Set([...BUILT_IN_PROVIDERS.values()].flat());
  const entries = [...keywords].map((keyword): [string, KeySchema] => [
    keyword,
    {
      summary: `The provider that serves \`${keyword}\`: a built-in one, or \`providers/NAME.js\`.`,
      choices: [...BUILT_IN_PROVIDERS].flatMap(([name, served]) =>
        served.includes(keyword) ? name : [],
      ),
    },
  ]);
  return Object.fromEntries(entries);
}

export const DEPENDENCY = table("A package that this one uses.", {
  version: { summary: "The versions that will do, such as `1.2` or `>=1.2, <2`." },
  path: { summary: "The package's folder, from this manifest's." },
  features: { summary: "The package's features to turn on.", value: '["$1"]' },
  registry_url: { summary: "The registry that has the package." },
});

export function manifestTables(): ReadonlyMap<string, TableSchema> {
  const rules = CODES.map((code): [string, KeySchema] => [
    code,
    { summary: summaryOf(code) ?? "", choices: LEVELS },
  ]);
  return new Map(
    Object.entries({
      package: table("What this package is called.", {
        name: { summary: "The name by which others depend on it. `use` spells `-` as `_`." },
        version: { summary: "Its version, such as `1.2.0`." },
      }),
      dependencies: table('The packages that this one uses: `name = "1.2"`, or a table.', {}),
      "dev-dependencies": table("Packages that those who depend on this one do not need.", {}),
      build: table("How the program is built.", {
        entry: { summary: "The root file of the program or library." },
        target: { summary: "With `js`, this tool builds, tests and serves it.", choices: ["js"] },
      }),
      providers: table("Who serves payments, banking, maps and miniprograms.", providerKeys()),
      format: table("The formatter's settings.", {
        "line-width": { summary: "The width that the formatter aims for.", value: "${1:100}" },
        markup: {
          summary: "`compact` fills lines with prose and numbers.",
          choices: MARKUP_STYLES,
        },
      }),
      lint: table("The level of each rule and warning.", Object.fromEntries(rules)),
      files: table("Which files the commands skip.", {
        exclude: {
          summary: "Files and folders to skip, written as in `.gitignore`.",
          value: '["$1"]',
        },
      }),
    }),
  );
}
