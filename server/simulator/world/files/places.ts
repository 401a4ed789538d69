import { relative } from "node:path";

/** A file in a PBO goes by its virtual path, and one on disk by the way to it from the working folder. */
export const describePlace = (file: string, line: number | undefined): string =>
  `${file.startsWith("\\") ? file : relative(process.cwd(), file)}:${line}`;
