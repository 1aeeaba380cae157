import type { Metafile } from "esbuild";

export function bundledFiles(metafile: Metafile, root: string): string[];
export function writeNotices(outdir: string, files: readonly string[]): void;
