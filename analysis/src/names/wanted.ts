import { isSingleton, type NectarSymbol } from "../model/symbols.js";

/** What a place needs. A name of the wrong sort does not hide one of the right sort. */
export type Wanted = (symbol: NectarSymbol) => boolean;

export const ANYTHING: Wanted = () => true;
export const FUNCTION: Wanted = ({ kind }) => kind === "function" || kind === "variant";
export const TRAIT: Wanted = ({ kind }) => kind === "trait";
export const MODULE: Wanted = ({ kind }) => kind === "module";
export const QUALIFIER: Wanted = (symbol) => !FUNCTION(symbol);
export const VALUE: Wanted = ({ kind }) =>
  kind !== "module" && kind !== "namespace" && kind !== "builtin-type" && kind !== "trait";
export const DATA_TYPE: Wanted = (symbol) => symbol.isDataType;
export const TYPE: Wanted = (symbol) => symbol.isDataType || TRAIT(symbol) || isSingleton(symbol);
export const VIEW: Wanted = ({ kind }) =>
  kind === "component" || kind === "page" || kind === "agent" || kind === "form";
