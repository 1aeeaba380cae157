import { inputFor, type Governed, type Session } from "../session.js";
import { Analyser, type AnalysisOptions } from "../work/analyse.js";
import type { Input } from "../work/findings.js";

/** Reports on the sources, after the manifests that were named and those that govern a source. */
export function reportOn(
  session: Session,
  sources: readonly Governed[],
  manifests: readonly Governed[],
  options: AnalysisOptions,
): void {
  const analyser = new Analyser(options);
  const names = new Map<string, Input>(manifests.map((input) => [input.path, input]));
  for (const manifest of new Set([...manifests, ...sources].map((input) => input.manifest))) {
    if (!manifest) continue;
    session.record(analyser.manifest(names.get(manifest.path) ?? inputFor(manifest), manifest));
  }
  for (const [done, source] of sources.entries()) {
    session.console.progress(`${options.command}ing`, done, sources.length);
    session.record(analyser.source(source));
  }
}
