import type { Finding } from "../text/finding";
import { baseName, isInside, parentOf } from "../text/paths";
import { isArchiveName } from "./archives";
import { BASELINE_FILE } from "./baseline";
import { kindOf } from "./discovery";
import { Files, type FileSystem } from "./files";
import { projectRootOf, type Machine } from "./layout";
import { isPrefixFile } from "./prefixes";
import { Project } from "./project";
import { PROJECT_FILE } from "./settings";

const shapesProject = (name: string): boolean =>
  [PROJECT_FILE, BASELINE_FILE, ".gitignore"].includes(name.toLowerCase()) || isPrefixFile(name);

/** All that an editor has open: a project for each folder, and one for each document outside them. */
export class Workspace {
  readonly files: Files;
  private projects: Project[] = [];
  private readonly folderProjects = new Set<Project>();
  /** Open documents that are checked in their own right. */
  private readonly documents = new Set<string>();
  private readonly stale = new Set<Project>();
  private machine?: Machine;

  constructor(system: FileSystem) {
    this.files = new Files(system);
  }

  /** `installed` are the folders of the game and of its mods. */
  configure(folders: readonly string[], includePaths: readonly string[] = [], installed: readonly string[] = []): void {
    this.machine = { includePaths, installed };
    this.projects = [];
    this.folderProjects.clear();
    this.stale.clear();
    for (const root of new Set(folders.map((folder) => projectRootOf(this.files, folder) ?? folder)))
      this.addProject(root, true);
    for (const path of this.documents) this.projectOf(path).addNamed(path);
  }

  private addProject(root: string, whole: boolean): Project {
    const project = new Project(this.files, root, this.machine);
    this.projects = [...this.projects, project].sort((one, other) => other.root.length - one.root.length);
    if (whole) for (const set of [this.stale, this.folderProjects]) set.add(project);
    return project;
  }

  projectOf(path: string): Project {
    const pbo = this.files.archiveOf(path);
    if (pbo) {
      const user = this.projects.find(({ library }) => library.packs.all().includes(pbo));
      return user ?? this.projects[0] ?? this.addProject(parentOf(pbo)!, false);
    }
    const folder = parentOf(path) ?? path;
    const known = this.projects.find((project) =>
      this.folderProjects.has(project) ? isInside(path, project.root) : project.root === folder,
    );
    if (known) return known;
    const marked = projectRootOf(this.files, folder);
    return this.addProject(marked ?? folder, marked !== undefined);
  }

  all(): readonly Project[] {
    return this.projects;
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
      this.projectOf(path).addNamed(path);
    }
    if (before !== text) this.textChanged(path);
  }

  close(path: string): void {
    if (this.files.isPacked(path)) return;
    const edited = this.files.get(path)?.text;
    this.files.edit(path, undefined);
    if (this.files.get(path)?.text !== edited) this.textChanged(path);
    if (this.documents.delete(path)) for (const project of this.projects) project.unname(path);
  }

  private textChanged(path: string): void {
    for (const project of this.projects) project.changed(path);
    if (shapesProject(baseName(path))) for (const project of this.folderProjects) this.stale.add(project);
  }

  /** The file was written, created or deleted by something else than the editor's own typing. */
  changedOnDisk(path: string, existenceChanged: boolean): void {
    if (/\/(\.git|node_modules|\.hemttout)\//.test(path)) return;
    const wasKnown = this.files.exists(path);
    if (existenceChanged || !wasKnown || isArchiveName(path)) {
      for (const inside of this.files.forgetTree(path)) if (!this.files.isEdited(inside)) this.textChanged(inside);
      for (const project of this.folderProjects) this.stale.add(project);
    } else this.files.forget(path);
    if (!this.files.isEdited(path)) this.textChanged(path);
  }

  /** Does one small piece of the outstanding reading, and says whether there was any. */
  step(): boolean {
    for (const project of this.stale) {
      this.stale.delete(project);
      project.discover();
      return true;
    }
    return this.projects.some((project) => project.readNext());
  }

  /** The same for judging, once nothing is left to read. */
  judgeStep(): boolean {
    return this.projects.some((project) => project.judgeNext());
  }

  /** The same for the functions in PBOs, on which no finding depends. */
  libraryStep(): boolean {
    const ofDocuments = [...this.documents].map((path) => this.projectOf(path).libraryOf(path));
    return ofDocuments.some((library) => library.step());
  }

  /** Finishes the outstanding work, and gives the files whose findings may have changed. */
  update(): Set<string> {
    while (this.step());
    return new Set(
      this.projects.flatMap((project) => [
        ...project.update(),
        ...project.layout.problems().map(({ location }) => location.file),
      ]),
    );
  }

  findingsIn(path: string): Finding[] {
    const project = this.projects.find(({ root }) => isInside(path, root));
    if (!project || this.files.isPacked(path)) return [];
    const problem = [project.layout.settingsOf(path), project.layout.baselineIn(parentOf(path))].find(
      (one) => one?.problem?.location.file === path,
    )?.problem;
    return problem ? [problem] : project.newFindingsIn(path);
  }
}
