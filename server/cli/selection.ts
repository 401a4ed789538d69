import { realpathSync, statSync } from "node:fs";
import { causeOf, disk, toPath } from "../disk/disk";
import { isInside, parentOf } from "../text/paths";
import { discover } from "../workspace/discovery";
import { Files } from "../files/files";
import { projectRootOf } from "../workspace/layout";
import { Codebase } from "../workspace/codebase";
import { Failure } from "../failure";

/** The files that the user asked for, within the project that gives them their context. */
export interface Selection {
  readonly codebase: Codebase;
  readonly selected: Set<string>;
}

function inspect(given: string): { path: string; isFolder: boolean } {
  try {
    const isFolder = statSync(given).isDirectory();
    // Windows accepts a path in any case, and includes are found under their real one.
    const real = toPath(realpathSync.native(given));
    return { path: real.toLowerCase() === toPath(given).toLowerCase() ? real : toPath(given), isFolder };
  } catch (error) {
    throw new Failure(`Cannot check ${given}: ${causeOf(error)}.`);
  }
}

export function select(paths: readonly string[]): Selection[] {
  const files = new Files(disk);
  const selections: Selection[] = [];
  const discovered = new Set<Codebase>();
  const wanted = paths.map(inspect).map(({ path, isFolder }) => {
    const folder = isFolder ? path : parentOf(path)!;
    const marked = projectRootOf(files, folder);
    // A lone file may lie anywhere, so its folder is searched only if something marks it as a project.
    return { path, isFolder, root: marked ?? folder, whole: isFolder || marked !== undefined };
  });
  for (const { path, isFolder, root, whole } of wanted.sort((one, other) => one.root.length - other.root.length)) {
    let selection = selections.find(({ codebase }) => isInside(root, codebase.root));
    if (!selection) selections.push((selection = { codebase: new Codebase(files, root), selected: new Set() }));
    const { codebase, selected } = selection;
    let sources = [path];
    if (whole && !discovered.has(codebase)) {
      discovered.add(codebase);
      const all = codebase.discover();
      if (path === codebase.root) sources = all;
    }
    if (isFolder && sources[0] === path) sources = discover(files, codebase.layout, path).sources;
    for (const source of sources) {
      if (isFolder) codebase.add(source);
      else codebase.addNamed(source);
      selected.add(source);
    }
  }
  for (const { codebase } of selections) codebase.isFinal = true;
  return selections;
}
