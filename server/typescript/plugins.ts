import type { Program } from "typescript";
import type { Facts } from "../analysis/facts";
import type { Detail } from "../analysis/recorder";
import { SetMap } from "../text/multimap";
import type { Files } from "../files/files";
import type { Compiler } from "./compiler";
import type * as Reader from "./reader";
import { importsPackage } from "./package";

// eslint-disable-next-line @typescript-eslint/no-require-imports -- the compiler takes a second to load, and most workspaces have no plugin
const loadReader = (): typeof Reader => require("./reader");

/** A codebase's TypeScript and JavaScript files, and which of them are plugin code. */
export class Plugins {
  private readonly paths = new Set<string>();
  private compiler?: Compiler;
  private current?: { readonly members: ReadonlySet<string>; program?: Program };

  constructor(private readonly files: Files) {}

  add(path: string): void {
    this.paths.add(path);
    this.current = undefined;
  }

  delete(path: string): void {
    if (this.paths.delete(path)) this.current = undefined;
  }

  /** Some such file, or a tsconfig, has changed. Gives the files whose facts may now be different. */
  changed(path: string): string[] {
    const before = this.current?.members ?? [];
    this.current = undefined;
    if (path.endsWith(".json")) this.compiler = undefined;
    return [...new Set([...before, ...this.members()])];
  }

  /** The files that import the package, directly or through each other. */
  members(): ReadonlySet<string> {
    if (this.current) return this.current.members;
    const files = [...this.paths].flatMap((path) => this.files.get(path) ?? []);
    const members = new Set(files.filter(({ text }) => importsPackage(text)).map(({ path }) => path));
    if (members.size > 0) {
      const compiler = (this.compiler ??= new (loadReader().Compiler)(this.files));
      const importers = new SetMap<string, string>();
      for (const file of files)
        if (!members.has(file.path)) for (const target of compiler.importsOf(file)) importers.add(target, file.path);
      for (const member of members) for (const importer of importers.get(member)) members.add(importer);
      for (const member of members)
        if (!this.files.isEdited(member) && compiler.configurationOf(member).excludes(member)) members.delete(member);
    }
    this.current = { members };
    return members;
  }

  extract(path: string, detail?: Detail): Facts {
    const members = [...this.members()];
    this.current!.program ??= this.compiler!.program(members);
    return loadReader().readPlugin(this.current!.program, path, detail);
  }
}
