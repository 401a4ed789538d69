import { existsSync } from "node:fs";
import { dirname, join } from "node:path";

function findRoot(folder: string): string {
  return existsSync(join(folder, "package.json")) || dirname(folder) === folder ? folder : findRoot(dirname(folder));
}

const root = findRoot(__dirname);

/** A file that ships with this package, whether that runs from its sources, a tarball or the VSIX. */
export const shipped = (...path: string[]): string => join(root, ...path);
