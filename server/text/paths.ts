// Paths inside the server are absolute and use `/`, also on Windows (`C:/mods/x`, `//host/share/x`).

export const baseName = (path: string): string =>
  path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);

export function parentOf(path: string): string | undefined {
  const cut = path.lastIndexOf("/");
  if (cut < 0 || cut === path.length - 1) return undefined;
  if (path[1] === "/" && /^\/\/[^/]+\/[^/]+$/.test(path)) return undefined;
  return cut <= 2 && /^([a-z]:)?$/i.test(path.slice(0, cut)) ? path.slice(0, cut + 1) : path.slice(0, cut);
}

export const childOf = (folder: string, name: string): string => (folder.endsWith("/") ? folder : `${folder}/`) + name;

export const isInside = (path: string, folder: string): boolean =>
  path === folder || path.startsWith(childOf(folder, ""));

/** The folders above `path`, nearest first. */
export function* ancestorsOf(path: string): Generator<string> {
  for (let folder = parentOf(path); folder !== undefined; folder = parentOf(folder)) yield folder;
}
