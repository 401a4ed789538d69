import ignore from "ignore";
import ts from "typescript";
import { toPath } from "../disk/disk";
import { shipped } from "../installation";
import type { SourceFile } from "../text/location";
import { ancestorsOf, childOf, parentOf } from "../text/paths";
import type { Files } from "../files/files";
import { PACKAGE_NAME } from "./package";

export const API_FILE = toPath(shipped("dist", "api.d.ts"));
const LIBRARY_FOLDER = parentOf(toPath(ts.getDefaultLibFilePath({})))!;

const DEFAULTS: ts.CompilerOptions = {
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};

/** Only symbols and a few types are asked for, which need neither the DOM's declarations nor Node's. */
const FORCED: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2022.d.ts"],
  types: [],
  allowJs: true,
  noEmit: true,
  noLib: false,
  libReplacement: false,
  noResolve: false,
  strictNullChecks: true,
  strictBindCallApply: true,
  maxNodeModuleJsDepth: 0,
};

const shippedFiles = new Map<string, ts.SourceFile | undefined>();

export interface Configuration {
  readonly options: ts.CompilerOptions;
  excludes(path: string): boolean;
}

/** The TypeScript compiler over the workspace's files, with `intercept-events` always being this package. */
export class Compiler {
  private readonly parsed = new WeakMap<SourceFile, ts.SourceFile>();
  private readonly configurations = new Map<string | undefined, Configuration>();
  private readonly resolutionHost: ts.ModuleResolutionHost;

  constructor(private readonly files: Files) {
    this.resolutionHost = {
      fileExists: (path) => files.isEdited(path) || files.exists(path),
      readFile: (path) => files.get(path)?.text,
    };
  }

  /** That of the nearest tsconfig.json or jsconfig.json. */
  configurationOf(path: string): Configuration {
    const file = [...ancestorsOf(path)]
      .map((folder) => this.files.find(folder, "tsconfig.json") ?? this.files.find(folder, "jsconfig.json"))
      .find(Boolean);
    let configuration = this.configurations.get(file);
    if (!configuration) this.configurations.set(file, (configuration = this.readConfiguration(file)));
    return configuration;
  }

  private readConfiguration(file: string | undefined): Configuration {
    if (!file) return { options: { ...DEFAULTS, ...FORCED }, excludes: () => false };
    const folder = parentOf(file)!;
    const { config = {} } = ts.parseConfigFileTextToJson(file, this.files.get(file)?.text ?? "");
    const host = { ...this.resolutionHost, useCaseSensitiveFileNames: true, readDirectory: () => [] };
    const { options, raw } = ts.parseJsonConfigFileContent(config, host, folder, undefined, file);
    const patterns = (Array.isArray(raw.exclude) ? (raw.exclude as unknown[]) : []).map(
      (pattern) => `/${String(pattern).replace(/^\.\//, "")}`,
    );
    const excluded = ignore({ allowRelativePaths: true }).add(patterns);
    // Plugins are bundled, so they resolve as a bundler does whatever the codebase's module setting.
    return {
      options: { ...options, ...DEFAULTS, ...FORCED },
      excludes: (path) => excluded.ignores(path.slice(childOf(folder, "").length)),
    };
  }

  private resolve(name: string, from: string): ts.ResolvedModuleFull | undefined {
    if (name === PACKAGE_NAME) return { resolvedFileName: API_FILE, extension: ts.Extension.Dts };
    return ts.resolveModuleName(name, from, this.configurationOf(from).options, this.resolutionHost).resolvedModule;
  }

  importsOf({ path, text }: SourceFile): string[] {
    return ts
      .preProcessFile(text, true, true)
      .importedFiles.flatMap(({ fileName }) => this.resolve(fileName, path)?.resolvedFileName ?? []);
  }

  private sourceFile(path: string): ts.SourceFile | undefined {
    const create = (text: string | undefined): ts.SourceFile | undefined =>
      text === undefined ? undefined : ts.createSourceFile(path, text, ts.ScriptTarget.ES2022, true);
    if (path === API_FILE || parentOf(path) === LIBRARY_FOLDER) {
      if (!shippedFiles.has(path)) shippedFiles.set(path, create(ts.sys.readFile(path)));
      return shippedFiles.get(path);
    }
    const file = this.files.get(path);
    if (file && !this.parsed.has(file)) this.parsed.set(file, create(file.text)!);
    return file && this.parsed.get(file);
  }

  program(roots: readonly string[]): ts.Program {
    return ts.createProgram(
      roots,
      { ...DEFAULTS, ...FORCED },
      {
        ...this.resolutionHost,
        getSourceFile: (path) => this.sourceFile(path),
        getDefaultLibFileName: () => childOf(LIBRARY_FOLDER, "lib.es2022.d.ts"),
        getDefaultLibLocation: () => LIBRARY_FOLDER,
        resolveModuleNameLiterals: (names, from) =>
          names.map(({ text }) => ({ resolvedModule: this.resolve(text, from) })),
        getCurrentDirectory: () => "/",
        getCanonicalFileName: (path) => path,
        useCaseSensitiveFileNames: () => true,
        getNewLine: () => "\n",
        writeFile() {},
      },
    );
  }
}
