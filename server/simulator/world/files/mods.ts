import { childOf } from "../../../text/paths";
import type { Files } from "../../../files/files";

/** Every file below a folder or in a PBO whose name fits, those of a folder before those of the folders in it. */
export function filesNamed(files: Files, folder: string, fits: RegExp): string[] {
  const entries = files.list(folder);
  return [
    ...entries.flatMap(({ name, folder: isFolder }) => (!isFolder && fits.test(name) ? childOf(folder, name) : [])),
    ...entries.flatMap(({ name, folder: isFolder, link }) =>
      isFolder && !link && name[0] !== "." ? filesNamed(files, childOf(folder, name), fits) : [],
    ),
  ];
}
