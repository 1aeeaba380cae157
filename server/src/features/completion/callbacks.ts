import type { NectarSymbol } from "@nectar/analysis";

/** The catalog types these as numbers, which is how the reference compiler passes a function. */
const CALLBACK_PARAMETERS = new Set(["callback", "callback_idx", "cb_idx"]);

/** Of the built-ins whose parameters the catalog does not know. */
const TAKES_CALLBACK_FIRST = new Set(["setTimeout", "setInterval", "requestAnimationFrame"]);

/** Whether the argument at `index` of a built-in is a function that it calls later. */
export function takesCallback(callee: NectarSymbol | undefined, index: number): boolean {
  if (!callee?.isBuiltin) return false;
  const parameter = callee.signature?.parameters[index];
  if (parameter) return CALLBACK_PARAMETERS.has(parameter.name);
  return index === 0 && (TAKES_CALLBACK_FIRST.has(callee.name) || /^on[A-Z_]/.test(callee.name));
}
