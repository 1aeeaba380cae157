// The ids that package.json contributes.
export const RESTART_SERVER = "nectar.restartServer";
export const SHOW_LOG = "nectar.showLog";
