import type { Node } from "@nectar/syntax";
import type { DeferredProblem } from "../model/findings.js";
import type { Role } from "../model/queries.js";
import type { NectarSymbol } from "../model/symbols.js";
import type { Type } from "../model/types.js";
import type { Module } from "./module.js";

/** All that surrounds a piece of code, but for its locals. */
export interface Site {
  readonly module: Module;
  /** The item whose members need no `self.` here. */
  readonly owner: NectarSymbol | undefined;
  /** Missing where there is no `self`. */
  readonly selfType: Type | undefined;
  /** Nearest first. */
  readonly typeParameters: readonly NectarSymbol[];
}

export interface Resolution {
  readonly symbol: NectarSymbol;
  /** The import through which it was found. */
  readonly via?: NectarSymbol;
  /** Something else of that name could be meant, so the use must not be judged. */
  readonly isDoubtful?: boolean;
  /** Found only because the program is one flat namespace. */
  readonly isOutOfScope?: boolean;
}

/** Hears what names resolve to, and what is wrong with them. */
export interface Observer {
  refer(name: Node, found: Resolution, role: Role): void;
  report(finding: DeferredProblem): void;
  record(node: Node, type: Type): void;
  useLifetime(lifetime: Node): void;
}

/** For outlines, which report nothing: the same code is resolved again when its unit is checked. */
export const SILENT: Observer = { refer() {}, report() {}, record() {}, useLifetime() {} };

export function inside(site: Site, generic: NectarSymbol): Site {
  const { typeParameters } = generic;
  if (typeParameters.length === 0) return site;
  return { ...site, typeParameters: [...typeParameters, ...site.typeParameters] };
}
