import type { Finding } from "../text/finding";
import { baseName, isInside, parentOf } from "../text/paths";
import { isArchiveName } from "../files/archives";
import { BASELINE_FILE } from "./baseline";
import { kindOf } from "./discovery";
import { Files, type FileSystem } from "../files/files";
import { projectRootOf, type Machine } from "./layout";
import { isPrefixFile } from "./prefixes";
import { Codebase } from "./codebase";
import type { Memory } from "./snapshot";
import { PROJECT_FILE } from "./settings";

const shapesCodebase = (name: string): boolean =>
  [PROJECT_FILE, BASELINE_FILE, ".gitignore"].includes(name.toLowerCase()) || isPrefixFile(name);

/** All that an editor has open: a codebase for each folder, and one for each document outside them. */
export class Workspace {
  readonly files: Files;
  private codebases: Codebase[] = [];
  private readonly folderCodebases = new Set<Codebase>();
  /** Open documents that are checked in their own right. */
  private readonly documents = new Set<string>();
  private readonly stale = new Set<Codebase>();
  private machine?: Machine;

  constructor(
    system: FileSystem,
    private readonly memory?: Memory,
  ) {
    this.files = new Files(system);
  }

  /** `installed` are the folders of the game and of its mods. */
  configure(folders: readonly string[], includePaths: readonly string[] = [], installed: readonly string[] = []): void {
    this.machine = { includePaths, installed };
    this.codebases = [];
    this.folderCodebases.clear();
    this.stale.clear();
    for (const root of new Set(folders.map((folder) => projectRootOf(this.files, folder) ?? folder)))
      this.addCodebase(root, true);
    for (const path of this.documents) this.codebaseOf(path).addNamed(path);
  }

  private addCodebase(root: string, whole: boolean): Codebase {
    const codebase = new Codebase(this.files, root, this.machine, this.memory);
    const snapshot = whole && this.memory?.recall(root);
    if (snapshot) codebase.restore(snapshot);
    this.codebases = [...this.codebases, codebase].sort((one, other) => other.root.length - one.root.length);
    if (whole) for (const set of [this.stale, this.folderCodebases]) set.add(codebase);
    return codebase;
  }

  codebaseOf(path: string): Codebase {
    const pbo = this.files.archiveOf(path);
    if (pbo) {
      const user = this.codebases.find(({ library }) => library.packs.all().includes(pbo));
      return user ?? this.codebases[0] ?? this.addCodebase(parentOf(pbo)!, false);
    }
    const folder = parentOf(path) ?? path;
    const known = this.codebases.find((codebase) =>
      this.folderCodebases.has(codebase) ? isInside(path, codebase.root) : codebase.root === folder,
    );
    if (known) return known;
    const marked = projectRootOf(this.files, folder);
    return this.addCodebase(marked ?? folder, marked !== undefined);
  }

  all(): readonly Codebase[] {
    return this.codebases;
  }

  /** `isSqf` lets the editor's word count for a file whose name says nothing. */
  edit(path: string, text: string, isSqf = false): void {
    if (this.files.isPacked(path)) return;
    const before = this.files.get(path)?.text;
    const isNew = !this.files.isEdited(path);
    if (!isNew && before === text) return;
    this.files.edit(path, text);
    if (isNew && (isSqf || kindOf(path))) {
      this.documents.add(path);
      this.codebaseOf(path).addNamed(path);
    }
    if (before !== text) this.textChanged(path);
  }

  close(path: string): void {
    if (this.files.isPacked(path)) return;
    const edited = this.files.get(path)?.text;
    this.files.edit(path, undefined);
    if (this.files.get(path)?.text !== edited) this.textChanged(path);
    if (this.documents.delete(path)) for (const codebase of this.codebases) codebase.unname(path);
  }

  private textChanged(path: string): void {
    for (const codebase of this.codebases) codebase.changed(path);
    if (shapesCodebase(baseName(path))) for (const codebase of this.folderCodebases) this.stale.add(codebase);
  }

  /** The file was written, created or deleted by something else than the editor's own typing. */
  changedOnDisk(path: string, existenceChanged: boolean): void {
    if (/\/(\.git|node_modules|\.hemttout)\//.test(path)) return;
    const wasKnown = this.files.exists(path);
    if (existenceChanged || !wasKnown || isArchiveName(path)) {
      for (const inside of this.files.forgetTree(path)) if (!this.files.isEdited(inside)) this.textChanged(inside);
      for (const codebase of this.folderCodebases) this.stale.add(codebase);
    } else this.files.forget(path);
    if (!this.files.isEdited(path)) this.textChanged(path);
  }

  /** Does one small piece of the outstanding reading, and says whether there was any. */
  step(except?: string): boolean {
    for (const path of this.files.changedUnnoticed) this.textChanged(path);
    this.files.changedUnnoticed.clear();
    for (const codebase of this.stale) {
      this.stale.delete(codebase);
      codebase.discover();
      return true;
    }
    return this.codebases.some((codebase) => codebase.readNext(except));
  }

  /** The same for judging, once nothing is left to read. */
  judgeStep(): boolean {
    return this.codebases.some((codebase) => codebase.judgeNext());
  }

  /** The same for the functions in PBOs, on which no finding depends. */
  libraryStep(): boolean {
    const ofDocuments = [...this.documents].map((path) => this.codebaseOf(path).libraryOf(path));
    return ofDocuments.some((library) => library.step());
  }

  /** Finishes the outstanding work, and gives the files whose findings may have changed. */
  update(): Set<string> {
    while (this.step() || this.judgeStep());
    return new Set(
      this.codebases.flatMap((codebase) => [
        ...codebase.update(),
        ...codebase.layout.problems().map(({ location }) => location.file),
      ]),
    );
  }

  /** Frees the facts that requests have brought in beyond the bound. */
  trim(): void {
    for (const codebase of this.codebases) codebase.trim();
  }

  /** Stores what is known of each folder in which more than this share of the files was judged since the last time. */
  remember(share = 0): void {
    if (!this.memory || this.files.changedUnnoticed.size > 0) return;
    for (const codebase of this.folderCodebases) {
      const snapshot = !this.stale.has(codebase) && codebase.snapshot(share);
      if (snapshot) this.memory.keep(codebase.root, snapshot);
    }
  }

  findingsIn(path: string): Finding[] {
    const codebase = this.codebases.find(({ root }) => isInside(path, root));
    if (!codebase || this.files.isPacked(path)) return [];
    const problem = [codebase.layout.settingsOf(path), codebase.layout.baselineIn(parentOf(path))].find(
      (one) => one?.problem?.location.file === path,
    )?.problem;
    return problem ? [problem] : codebase.newFindingsIn(path);
  }
}
