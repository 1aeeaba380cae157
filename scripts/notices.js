// Collects the licences of the libraries that went into a bundle.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

const NOTICES = "THIRD-PARTY-NOTICES.txt";
const LICENCE_FILE = /^(licen[cs]e|copying|notice|third-?party-?notices)/i;

/** The files of which some part is in esbuild's output. `root` is the folder that it ran in. */
export function bundledFiles(metafile, root) {
  return Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => resolve(root, path));
}

export function writeNotices(outdir, files) {
  const packageOf = (file) => /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(file) ?? [];
  const folders = new Set(files.flatMap((file) => packageOf(file)[0] ?? []));
  const notices = [...new Set([...folders].map(noticeOf))].sort();
  const heading = "The files in this folder hold parts of these libraries, under these licences.";
  writeFileSync(
    join(outdir, NOTICES),
    `${[heading, ...notices].join(`\n\n${"-".repeat(78)}\n\n`)}\n`,
  );
}

function noticeOf(folder) {
  const read = (name) => readFileSync(join(folder, name), "utf8").trim();
  const { name, version, license, author } = JSON.parse(read("package.json"));
  const texts = readdirSync(folder)
    .filter((file) => LICENCE_FILE.test(file))
    .map(read);
  if (texts.length === 0) {
    if (!license) throw new Error(`${name} is bundled, but states no licence`);
    texts.push(`It ships no licence text. Its author: ${author?.name ?? author ?? "not stated"}.`);
  }
  return [`${name} ${version} (${license ?? "see below"})`, ...texts].join("\n\n");
}
