import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { causeOf } from "../disk/disk";
import { Failure } from "../failure";
import { shipped } from "../installation";
import { filesBelow } from "./build";
import { modNameOf } from "./definition";
import { writeFile } from "./mod-folder";

/** npm leaves dot files and nested manifests out of a package, so the template spells them another way. */
const realName = (name: string): string =>
  name
    .replaceAll("\\", "/")
    .replace(/(^|\/)dot-/g, "$1.")
    .replace(/\.in$/, "");

const NODE_TYPES = ".intercept/node/";

/** Node's types are a hundred files, for which their folder stands. */
const forUser = (names: readonly string[]): string[] =>
  [...new Set(names.map((name) => (name.startsWith(NODE_TYPES) ? NODE_TYPES : name)))].sort();

/** Writes a working project, and gives the names of its files. It overwrites nothing. */
export function createProject(folder: string): string[] {
  const filled = (bytes: Buffer): string =>
    bytes
      .toString()
      .replaceAll("__NAME__", modNameOf(basename(folder)))
      .replaceAll("__PACKAGE__", () => JSON.stringify(`file:${shipped().replaceAll("\\", "/")}`).slice(1, -1));
  const files = new Map(
    [...filesBelow(shipped("dist", "template"))].map(([name, bytes]) => [realName(name), filled(bytes)]),
  );
  // The API's types and Node's travel with the project, so that editors and tsc need nothing installed.
  for (const name of ["api.d.ts", "testing.d.ts"])
    files.set(`.intercept/${name}`, readFileSync(shipped("dist", name), "utf8"));
  const nodeTypes = JSON.parse(readFileSync(shipped("dist", "node-types.json"), "utf8")) as Record<string, string>;
  for (const [name, text] of Object.entries(nodeTypes)) files.set(NODE_TYPES + name, text);
  const taken = [...files.keys()].filter((name) => existsSync(join(folder, name)));
  const blocking = taken.filter((name) => name !== ".gitignore");
  if (blocking.length > 0)
    throw new Failure(`${folder} already has ${forUser(blocking).join(", ")}. Nothing was written.`);
  const fresh = [...files].filter(([name]) => !taken.includes(name));
  try {
    for (const [name, text] of fresh) writeFile(join(folder, name), text);
  } catch (error) {
    throw new Failure(`Cannot write to ${folder}: ${causeOf(error)}.`);
  }
  return forUser(fresh.map(([name]) => name));
}
