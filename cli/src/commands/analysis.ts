import { realPathOf } from "@nectar/files";
import { displayPath } from "../paths.js";
import { inputFor, type Governed, type Session } from "../session.js";
import { Analyser, type AnalysisOptions } from "../work/analyse.js";
import type { Input } from "../work/findings.js";

/**
 * Reports on the sources, after the manifests that were named and those that govern a source.
 * Returns how many sources it went through.
 */
export async function reportOn(
  session: Session,
  sources: readonly Governed[],
  manifests: readonly Governed[],
  options: AnalysisOptions,
): Promise<number> {
  const analyser = new Analyser(options);
  const names = new Map<string, Input>(manifests.map((input) => [input.path, input]));
  for (const manifest of new Set([...manifests, ...sources].map((input) => input.manifest))) {
    if (!manifest) continue;
    session.record(analyser.manifest(names.get(manifest.path) ?? inputFor(manifest), manifest));
  }
  const loaded = new Set<string>();
  for (const [done, source] of sources.entries()) {
    session.console.progress(`${options.command}ing`, done, sources.length);
    const outcome = analyser.source(source);
    session.record(outcome);
    for (const path of outcome.modules ?? []) loaded.add(path);
  }
  if (options.command !== "check") return sources.length;

  // A program does not build while any of its modules has an error, named or not.
  const modules = await unnamed(session, loaded, sources);
  for (const path of modules) {
    const { reports = [], ...rest } = analyser.source({ path, shown: displayPath(path) });
    const errors = reports.filter(({ finding }) => finding.severity === "error");
    session.record({ ...rest, reports: errors });
  }
  return sources.length + modules.length;
}

/** Those of `paths` that are neither excluded nor among the sources, under any name. */
async function unnamed(
  session: Session,
  paths: ReadonlySet<string>,
  sources: readonly Input[],
): Promise<string[]> {
  const named = new Set(sources.map(({ path }) => path));
  const others = [...paths].filter((path) => !named.has(path)).sort();
  if (others.length === 0) return [];
  const realFiles = new Set(sources.map(({ path }) => realPathOf(path)));
  const wanted: string[] = [];
  for (const path of others) {
    const isDone = realFiles.has(realPathOf(path));
    if (!isDone && !(await session.manifests.excluded(path))) wanted.push(path);
  }
  return wanted;
}
