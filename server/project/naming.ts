import { createHash } from "node:crypto";
import { EXTENSION } from "../../runtime/wire/protocol";

const LONGEST_STEM = 32;

export function shortHash(parts: Iterable<string | Buffer>): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part).update("\0");
  return hash.digest("hex").slice(0, 8);
}

export const slugOf = (title: string): string =>
  title
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "_")
    .replace(/^_|_$/g, "");

/** An identifier for the project. A name that is not one already gets a hash, so that no two come out the same. */
export function stemOf(title: string): string {
  const stem = slugOf(title)
    .replace(/^(?=\d)/, "mod_")
    .slice(0, LONGEST_STEM);
  return stem && stem === title ? stem : `${stem || "mod"}_${shortHash([title.normalize("NFC")])}`;
}

/** The name of a mod's extension and addon, and the start of its functions' and variables' names. */
export const extensionOf = (title: string): string => `${stemOf(title)}_plugins`;

export const libraryName = (extension: string, platform: string): string =>
  `${extension}_x64.${platform === "win32" ? "dll" : "so"}`;

/** All but the log's marks and the files in the mod's folder, which are the same for every mod. */
const OWN_NAME = new RegExp(String.raw`${EXTENSION}(?!\.(?:cfg|debug|session)\b|\]|: continued)`, "g");

/** Gives the text of one of the bridge's own sources, as a mod of that name has it. */
export const renamed = (text: string, extension: string): string =>
  text
    .replace(OWN_NAME, extension)
    // An error's stack is searched for this local, and must not give one mod the number of another's request.
    .replace(/\b_ie_running\b/g, `_ie_running_${extension}`);

/** For the sources of runtime/shared-mod, where the common name stays. */
export const renamedShared = (text: string, extension: string, buildId: string): string =>
  text.replace(new RegExp(`${EXTENSION}_(own|build)\\b`, "g"), (_, which) =>
    which === "own" ? extension : `${extension}_${buildId}`,
  );
