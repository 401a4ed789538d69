import type { BuildFailure, BuildOptions, Message } from "esbuild";
import { readFileSync, realpathSync } from "node:fs";
import { basename, extname, join, posix, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { REGISTER } from "../../runtime/host/manifest";
import { Failure } from "../failure";
import { addonNotes, notesOnPackages } from "./bundling/addons";
import { GENERATED, IMPORTER, IMPORTER_SOURCE, resolvingImports } from "./bundling/imports";
import { OwnFiles } from "./bundling/own-files";
import { filesToShip, slashed, WholePackages } from "./bundling/packages";
import type { ProjectDefinition } from "./definition";

/** The plugins' code is at fault, not the tool or the machine. */
export class BuildError extends Failure {
  override readonly exitCode = 1;
}

export interface Bundle {
  /** The files that the host loads. One holds all the plugins, so that they share their modules. */
  readonly entries: readonly string[];
  /** All that goes in the mod's folder of plugins, by its path there with `/`. */
  readonly files: ReadonlyMap<string, string | Buffer>;
  /** What `build` should tell the user. */
  readonly notes: readonly string[];
}

const describe = ({ text, location }: Message): string =>
  location ? `${location.file}:${location.line}:${location.column + 1}: ${text}` : text;

const PLUGINS_HEAD = `var __plugins = __dirname, __imported = {};
var __meta = { url: require("node:url").pathToFileURL(__filename).href, dirname: __dirname, filename: __filename };`;

const workerHead = (place: string): string => `import { createRequire as __createRequire } from "node:module";
var require = __createRequire(import.meta.url), __imported = {};
var __filename = require("node:url").fileURLToPath(import.meta.url), __dirname = require("node:path").dirname(__filename);
var __plugins = require("node:path").join(__dirname, ${JSON.stringify(posix.relative(posix.dirname(place), "."))});`;

/** Runs the bundler until a pass finds no more packages to leave whole, assets or workers. */
class Bundler {
  private readonly packages: WholePackages;
  private readonly own: OwnFiles;
  private readonly names: readonly string[];
  private files = new Map<string, string | Buffer>();
  private errors: Message[] = [];
  /** Only the bundler's ES output has top-level await, but it makes loading async and refuses sloppy code. */
  private asModule = false;
  private strict = false;

  constructor(
    private readonly folder: string,
    private readonly plugins: readonly string[],
    private readonly debug: boolean,
  ) {
    this.packages = new WholePackages(folder);
    this.own = new OwnFiles(folder);
    const stems = plugins.map((path) => basename(path, extname(path)).replace(/\W/g, "_").toLowerCase());
    this.names = stems.map((stem, index) => (stems.indexOf(stem) === index ? stem : `${stem}-${index}`));
  }

  private get entry(): string {
    return `${this.names.length === 1 ? this.names[0] : "plugins"}.js`;
  }

  private async build(place: string, head: string, options: BuildOptions): Promise<void> {
    const { build } = await import("esbuild");
    const outfile = join(this.folder, basename(place));
    try {
      const { outputFiles } = await build({
        absWorkingDir: this.folder,
        outfile,
        write: false,
        bundle: true,
        platform: "node",
        target: "node20",
        banner: { js: `${head}\n${this.own.declarations()}` },
        sourcemap: "linked",
        sourcesContent: false,
        sourceRoot: this.debug ? `${pathToFileURL(this.folder).href}/` : undefined,
        logLevel: "silent",
        plugins: [resolvingImports(this.packages, this.own, options.format === "esm")],
        ...options,
      });
      for (const { path, text } of outputFiles!) this.files.set(posix.join(posix.dirname(place), basename(path)), text);
    } catch (error) {
      const { errors } = error as Partial<BuildFailure>;
      if (!errors) throw error;
      this.errors.push(...errors);
    }
  }

  private async pass(): Promise<void> {
    [this.files, this.errors] = [new Map(), []];
    const load = this.asModule ? "import" : "require";
    const contents = this.plugins
      .map((path, index) => `${REGISTER}("${this.names[index]}", () => ${load}(${JSON.stringify(path)}));`)
      .join("\n");
    await this.build(this.entry, `${this.strict ? '"use strict";' : ""}${PLUGINS_HEAD}`, {
      stdin: { contents, resolveDir: this.folder, sourcefile: `${GENERATED}:plugins` },
      format: this.asModule ? "esm" : "cjs",
      define: { "import.meta": "__meta" },
      supported: { "dynamic-import": false },
    });
    for (const [place, source] of this.own.workers) {
      await this.build(`${place}.mjs`, workerHead(place), { entryPoints: [source], format: "esm" });
      // It runs whether Node takes this name for an ES module's or not.
      this.files.set(place, `import(${JSON.stringify(`./${encodeURIComponent(basename(place))}.mjs`)});\n`);
    }
  }

  /** A plugin's code is strict where its tsconfig.json says so, which the bundler heeds only for an entry's own file. */
  private async findStrictness(): Promise<void> {
    await this.build(this.entry, "", { entryPoints: this.plugins.slice(0, 1), bundle: false, format: "cjs" });
    this.strict = /^\s*"use strict"/.test(String(this.files.get(this.entry) ?? '"use strict"'));
  }

  async run(): Promise<Bundle> {
    if (this.plugins.length === 0) return { entries: [], files: new Map(), notes: [] };
    await this.findStrictness();
    for (let again = true; again;) {
      await this.pass();
      again = [this.packages.layOut(), this.own.number()].includes(true);
      if (again || this.asModule) continue;
      again = this.asModule = this.errors.some(({ text }) => /top-level await/i.test(text));
    }
    if (this.errors.length > 0) throw new BuildError([...new Set(this.errors.map(describe))].join("\n"));
    this.addCopies();
    return { entries: [this.entry], files: this.files, notes: this.notes() };
  }

  private addCopies(): void {
    const { files, own, packages } = this;
    for (const [place, source] of [...own.assets].sort()) if (!files.has(place)) files.set(place, readFileSync(source));
    for (const [place, root] of packages.places)
      for (const path of filesToShip(root)) files.set(`${place}/${path}`, readFileSync(join(root, path)));
    if (packages.places.size > 0) files.set(IMPORTER, IMPORTER_SOURCE);
  }

  private notes(): string[] {
    const assets = [...this.own.assets.values()].map((source) => slashed(relative(this.folder, source))).sort();
    const named = assets.length > 5 ? [...assets.slice(0, 5), `${assets.length - 5} more`] : assets;
    const addons = assets.filter((path) => path.endsWith(".node"));
    const binaries = addons.map((path) => readFileSync(join(this.folder, path)));
    return [
      ...notesOnPackages([...this.packages.places.values()]),
      ...(addons.length > 0 ? addonNotes(addons.join(" with "), binaries) : []),
      ...(assets.length > 0 ? [`The mod has a copy of the files that the plugins name: ${named.join(", ")}.`] : []),
    ];
  }
}

/** `debug` makes the source maps name this machine's files, for a debugger; otherwise they name no folder of it. */
export const bundlePlugins = ({ folder, plugins }: ProjectDefinition, debug: boolean): Promise<Bundle> =>
  new Bundler(realpathSync(folder), plugins, debug).run();
