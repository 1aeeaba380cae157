export { diskFileSystem, realPathOf, statOf } from "./disk.js";
export {
  decode,
  encode,
  encodingWarning,
  UTF8,
  type DecodedText,
  type Encoding,
} from "./encoding.js";
export { asFileError, causeOf, errorCode, FileError } from "./errors.js";
export { repositoryOf } from "./git.js";
export { Manifests } from "./manifests.js";
export { MAX_FILE_BYTES, readTextFile, requireWithinLimit } from "./read.js";
export { kindOfFile, walkFolder, type Found } from "./walk.js";
export { writeFiles, writeTextFile, writeTextFiles } from "./write.js";
export { diskAround, Surroundings } from "./surroundings.js";
