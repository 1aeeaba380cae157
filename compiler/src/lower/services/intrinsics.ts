import { block } from "../../ir/build.js";
import type { Intrinsic } from "../intrinsics.js";
import { chat } from "./agents.js";
import { animate } from "./animations.js";
import { themeFunction } from "./themes.js";

/** A singleton is made on first use, so `init` only has to use it. */
const init: Intrinsic = (_, { receiver }) => block(receiver ? [receiver] : []);

const INITIALISED = ["store", "agent", "channel", "theme", "router"];
const VENDORS = ["payment", "banking", "map"];

export const serviceIntrinsics = (): [string, Intrinsic][] => [
  ...[...INITIALISED, ...VENDORS.map((kind) => `generated.${kind}`)].map(
    (kind): [string, Intrinsic] => [`${kind}.init`, init],
  ),
  ["theme.toggle", themeFunction],
  ["theme.set", themeFunction],
  ["theme.current", themeFunction],
  ["ai.chat_complete", chat],
  ["ai.chat_stream", chat],
  ["animate", animate],
];
