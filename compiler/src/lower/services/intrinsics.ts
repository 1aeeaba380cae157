import type { Intrinsic } from "../intrinsics.js";

export const SERVICE_INTRINSICS = (): [string, Intrinsic][] => [
  ["store.init", (_, { receiver }) => receiver],
];
