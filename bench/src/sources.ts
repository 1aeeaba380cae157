// Nectar sources of any size, with no errors, in the mix that real programs have.
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";

export type Files = Record<string, string>;

export function repeated(count: number, part: (index: number) => string, separator = ""): string {
  return Array.from({ length: count }, (_, index) => part(index)).join(separator);
}

const declarations = (name: string): string => `// Deliveries on the ${name} route.
struct ${name}Parcel {
    id: i32,
    label: String,
    grams: i32,
}

enum ${name}Stage {
    Waiting,
    Loaded(i32),
    Delivered,
}

`;

const state = (name: string, i: number): string => `    let mut parcels_${i}: [${name}Parcel] = [];
    let mut total_${i}: i32 = 0;
    let mut status_${i}: String = "Nothing has been weighed yet";
`;

const methods = (name: string, i: number): string => `
    // Weighs the parcels on shelf ${i}, leaving out the ones that are too heavy.
    fn weigh_${i}(&mut self) {
        let mut sum: i32 = 0;
        for parcel in &self.parcels_${i} {
            if parcel.grams > 0 && parcel.grams < 30000 {
                sum = sum + parcel.grams;
            } else {
                self.status_${i} = f"{parcel.label} cannot go by van";
            }
        }
        self.total_${i} = sum;
    }

    fn describe_${i}(&self, stage: ${name}Stage) -> String {
        match stage {
            ${name}Stage::Waiting => "Waiting for the next van to arrive",
            ${name}Stage::Loaded(van) => format("Van {} carries {} g", van, self.total_${i}),
            ${name}Stage::Delivered => "Delivered and signed for",
        }
    }
`;

const section = (
  name: string,
  i: number,
): string => `            <section class="shelf" style="display: flex; gap: 12px; padding: 16px 24px">
                <h2>"Shelf ${i}: " {self.describe_${i}(${name}Stage::Waiting)}</h2>
                {for parcel in self.parcels_${i} {
                    <p class="parcel">{parcel.label}</p>
                }}
                <button on:click={self.weigh_${i}}>{self.status_${i}}</button>
            </section>
`;

const LINES_PER_SHELF = 32;
const FIXED_LINES = 28;

/** A file of about this many lines that is one component. */
export function component(name: string, lines: number): string {
  const shelves = Math.max(1, Math.ceil((lines - FIXED_LINES) / LINES_PER_SHELF));
  const each = (part: typeof state): string => repeated(shelves, (i) => part(name, i));
  return `${declarations(name)}pub component ${name}() {
${each(state)}${each(methods)}
    style {
        .shelf {
            color: "#334155";
        }
    }

    render {
        <main>
${each(section)}        </main>
    }
}
`;
}

const FILES_PER_FOLDER = 50;

/** One program, whose root loads every file. */
export function application(files: number, linesEach: number): Files {
  const folders = Math.ceil(files / FILES_PER_FOLDER);
  const written: Files = {
    "Nectar.toml": '[package]\nname = "depot"\nversion = "0.1.0"\n',
    "src/main.nectar": repeated(folders, (i) => `mod area${i};\n`),
  };
  for (let i = 0; i < files; i++) {
    const folder = `src/area${Math.floor(i / FILES_PER_FOLDER)}`;
    written[`${folder}/mod.nectar`] = `${written[`${folder}/mod.nectar`] ?? ""}mod depot${i};\n`;
    written[`${folder}/depot${i}.nectar`] = component(`Depot${i}`, linesEach);
  }
  return written;
}

/** Unrelated programs of many sizes. */
export function programs(): Files {
  const sizes = [60, 100, 100, 150, 150, 200, 300, 400, 800, 2500];
  return Object.fromEntries(sizes.map((lines, i) => [`p${i}.nectar`, component(`P${i}`, lines)]));
}

export function readFolder(folder: string, extension: string): Files {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
    (path) => extname(path) === extension && statSync(join(folder, path)).isFile(),
  );
  if (paths.length === 0) throw new Error(`${folder} holds no ${extension} file`);
  return Object.fromEntries(
    paths.sort().map((path) => [path, readFileSync(join(folder, path), "utf8")]),
  );
}

/** Copies of the files, each in a folder of its own, up to the file that reaches this size. */
export function copies(files: Files, bytes: number): Files {
  const copied: Files = {};
  for (let copy = 0, size = 0; size < bytes; copy++) {
    for (const [path, text] of Object.entries(files)) {
      if (size >= bytes) break;
      copied[`copy${copy}/${path}`] = text;
      size += Buffer.byteLength(text) || 1;
    }
  }
  return copied;
}

export function sizeOf(files: Files): number {
  return Object.values(files).reduce((sum, text) => sum + Buffer.byteLength(text), 0);
}

export function write(folder: string, files: Files): string {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}
