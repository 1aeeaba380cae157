export { checkManifest, checkSettings } from "./check.js";
export { withDependency } from "./edit.js";
export {
  findManifest,
  LOCKFILE_NAME,
  MANIFEST_NAMES,
  manifestIn,
  type ManifestFiles,
} from "./find.js";
export {
  defaultCacheDirectory,
  dependencyNamed,
  entryOf,
  locateDependency,
  type DependencyLocation,
  type DependencyOptions,
} from "./locate.js";
export { linkProviders } from "./link.js";
export { parseLockfile, printLockfile, type LockedPackage, type Lockfile } from "./lockfile.js";
export { parseManifest, readManifest, type Dependency, type Manifest } from "./manifest.js";
export { BUILT_IN_PROVIDERS } from "./providers.js";
export { DEFAULT_SETTINGS, LEVELS, MARKUP_STYLES, type Level, type Settings } from "./settings.js";
export {
  describeBadPackageName,
  describeBadRequirement,
  isPackageName,
  isVersion,
  rangeOfRequirement,
} from "./versions.js";
export { readToml, tomlString } from "./toml.js";
