import { uniqueBy } from "../../../text/multimap";
import { baseName, childOf } from "../../../text/paths";
import type { Files } from "../../../files/files";

/** From its table, since its folders may be many more than its files. */
function packedNamed(files: Files, pbo: string, fits: RegExp): string[] {
  const names = files.archives
    .glance(pbo)
    .names.filter((name) => fits.test(baseName(name)) && !/(^|\/)\.[^/]*\//.test(name));
  const orderOf = (name: string): string => `${name.slice(0, name.lastIndexOf("/") + 1)}\0${name}`;
  return uniqueBy(names, (name) => name.toLowerCase())
    .sort((one, other) => (orderOf(one) < orderOf(other) ? -1 : 1))
    .map((name) => childOf(pbo, name));
}

/** Every file below a folder or in a PBO whose name fits, those of a folder before those of the folders in it. */
export function filesNamed(files: Files, folder: string, fits: RegExp): string[] {
  if (files.archiveOf(folder) === folder) return packedNamed(files, folder, fits);
  const entries = files.list(folder);
  return [
    ...entries.flatMap(({ name, folder: isFolder }) => (!isFolder && fits.test(name) ? childOf(folder, name) : [])),
    ...entries.flatMap(({ name, folder: isFolder, link }) =>
      isFolder && !link && name[0] !== "." ? filesNamed(files, childOf(folder, name), fits) : [],
    ),
  ];
}
