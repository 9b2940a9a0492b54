export {
  basename as fileNameOf,
  dirname as folderOf,
  isAbsolute,
  join as joinPaths,
  relative as relativePath,
  resolve as resolvePath,
  sep as SEPARATOR,
} from 'node:path';
export { fileURLToPath, pathToFileURL } from 'node:url';
