import { OPEN_PREVIEW } from "@nectar/server/preview-messages";
import { DEBUG_TEST, RUN_TEST } from "@nectar/server/test-messages";

/** The server offers a lens only if its command is among these. */
export const LENS_COMMANDS = [RUN_TEST, DEBUG_TEST, OPEN_PREVIEW];

// The ids that package.json contributes.
export const RESTART_SERVER = "nectar.restartServer";
export const SHOW_LOG = "nectar.showLog";
