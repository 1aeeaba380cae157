import { core } from "./core.js";
import type { Implementation } from "./implementation.js";
import { language } from "./language.js";
import { services } from "./services.js";
import { views } from "./views.js";
import { web } from "./web.js";

export type { Implementation };

let table: ReadonlyMap<string, Implementation> | undefined;

export function implementations(): ReadonlyMap<string, Implementation> {
  return (table ??= new Map([...core(), ...web(), ...services(), ...views(), ...language()]));
}

/** By the catalog's name: `sqrt`, `String.len`, `Vec.push`, `time.now`, `form.validate`. */
export function implementationOf(builtin: string): Implementation | undefined {
  return implementations().get(builtin);
}
