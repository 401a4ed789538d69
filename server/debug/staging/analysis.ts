import { readFileSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import type { FileCache } from "../../disk/cache";
import { cached } from "../../text/multimap";
import { isInside } from "../../text/paths";
import { discover } from "../../workspace/discovery";
import { Layout, projectRootOf, type Machine } from "../../workspace/layout";
import type { Mounts } from "../../workspace/mounts";
import { Codebase } from "../../workspace/codebase";
import type { Trace, TracedFiles } from "../../workspace/traced-files";
import { planProbes, type ProbePlan } from "../probes/plan";
import { faultsIn } from "./faults";
import type { Tree } from "./trees";

interface Planned {
  readonly plans: ReadonlyMap<string, ProbePlan>;
  readonly faults: readonly string[];
}

function planAnew(codebase: Codebase, own: readonly string[]): Planned {
  const faults = faultsIn(codebase, own);
  // A header that only an idle branch includes may be script or config, and a probe in the wrong one is fatal.
  const known = own.filter(
    (file) => codebase.index.get(file) || codebase.index.isIncluded(file) || codebase.skipped.has(file),
  );
  return { plans: planProbes(codebase, known), faults };
}

/** One analysis for the project's folder, and one for each mod or mission outside it. Each has only staged files. */
export class Analyses {
  private readonly machine: Machine;
  private readonly prefixFiles = new Map<string, string[]>();
  private readonly layouts = new Map<string, Layout>();
  private readonly codebases = new Map<string, Codebase>();

  constructor(
    private readonly files: TracedFiles,
    private readonly root: string,
    private readonly loaded: Mounts,
    private readonly cache: FileCache,
  ) {
    this.machine = { includePaths: [], installed: [], loaded };
  }

  private rootOf({ from }: Tree): string {
    return isInside(from, this.root) ? this.root : (projectRootOf(this.files, from) ?? from);
  }

  private prefixFilesIn(root: string): string[] {
    return cached(this.prefixFiles, root, () => discover(this.files, new Layout(this.files, root), root).prefixFiles);
  }

  /** Not the project's own, which would remember answers that a trace must see. */
  layoutOf(tree: Tree): Layout {
    const root = this.rootOf(tree);
    return cached(this.layouts, root, () => {
      const layout = new Layout(this.files, root, this.machine);
      layout.mount(this.prefixFilesIn(root));
      return layout;
    });
  }

  codebaseOf(tree: Tree): Codebase {
    const root = this.rootOf(tree);
    return cached(this.codebases, root, () => {
      const codebase = new Codebase(this.files, root, this.machine);
      codebase.layout.mount(this.prefixFilesIn(root));
      return codebase;
    });
  }

  /** Planning is most of the work of staging, so its result is kept for as long as it would read the same. */
  plan(codebase: Codebase, own: readonly string[]): Planned {
    const prefixes = this.prefixFilesIn(codebase.root).map((path) => [path, this.files.get(path)?.text]);
    const setting = [codebase.root, own, prefixes, this.loaded.addons, this.loaded.packs?.all()];
    // This program itself, since two builds of one release may plan differently.
    const key = [readFileSync(__filename), process.versions.v8, JSON.stringify(setting)];
    const bytes = this.cache.read(key);
    const kept = bytes && (deserialize(bytes) as { result: Planned; trace: Trace });
    if (kept && this.files.stillGives(kept.trace)) return kept.result;
    const fresh = this.files.traced(() => planAnew(codebase, own));
    this.cache.write(key, serialize(fresh));
    return fresh.result;
  }
}
