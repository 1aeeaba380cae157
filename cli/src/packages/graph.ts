import type { Dependency } from "@nectar/manifest";

/** One version of a package, in one place. */
export interface Package {
  readonly name: string;
  /** Absent for a folder whose manifest gives none. */
  readonly version: string | undefined;
  readonly origin: "project" | "path" | "cache";
  /** With links resolved, so that it tells one package from another. */
  readonly directory: string;
  readonly dependencies: readonly Dependency[];
}

/** A dependency, with the packages that lead to it from the project. The last one declares it. */
export interface Need {
  readonly dependency: Dependency;
  readonly chain: readonly Package[];
}

export function needsOf(owner: Package, chain: readonly Package[]): Need[] {
  return owner.dependencies.map((dependency) => ({ dependency, chain: [...chain, owner] }));
}

export function describeChain(chain: readonly Package[], last: string): string {
  const label = ({ name, version, origin }: Package): string =>
    origin === "cache" ? `${name} v${version}` : name;
  return [...chain.map(label), last].join(" -> ");
}

export function describeNeed({ dependency: { name, requirement, path }, chain }: Need): string {
  const wanted = path ? [requirement?.value, `(${path.value})`] : [requirement?.value ?? "*"];
  return describeChain(chain, [name, ...wanted].filter(Boolean).join(" "));
}

/** The first chain that comes back to a package on it, as text. */
export function findCycle(
  project: Package,
  chosen: ReadonlyMap<string, Package>,
): string | undefined {
  const cleared = new Set<Package>();
  const visit = (current: Package, above: readonly Package[]): string | undefined => {
    if (above.includes(current)) return describeChain(above, current.name);
    if (cleared.has(current)) return undefined;
    // A package for testing the project may well use the project.
    for (const { name } of current.dependencies.filter(({ isDev }) => !isDev)) {
      const next = chosen.get(name);
      const cycle = next && visit(next, [...above, current]);
      if (cycle) return cycle;
    }
    cleared.add(current);
    return undefined;
  };
  return [project, ...chosen.values()].map((start) => visit(start, [])).find(Boolean);
}
