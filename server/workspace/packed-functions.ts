import { extract } from "../analysis/extract";
import { parseConfig } from "../syntax/config/parser";
import { propertyOf, type ConfigClass } from "../syntax/config/tree";
import { preprocess, type IncludeResolver } from "../syntax/preprocessor/preprocess";
import type { SourceFile } from "../text/location";
import { cached } from "../text/multimap";
import { childOf, isInside, parentOf } from "../text/paths";
import type { Archive } from "../files/archives";
import { cbaMacros, isCbaHeader } from "./cba-macros";
import type { Files } from "../files/files";
import type { Packs } from "./packs";

/** A class of CfgFunctions: a tag, a category or a function. */
export interface FunctionClass {
  readonly name: string;
  readonly tag?: string;
  readonly file?: string;
  readonly ext?: string;
  readonly classes: readonly FunctionClass[];
}

/** What one PBO says about functions. */
export interface PackedFunctions {
  readonly tags: readonly FunctionClass[];
  /** Those that its start-up scripts define, as `PREP` does. One without a path is written out there. */
  readonly compiled: readonly { readonly name: string; readonly path?: string }[];
}

const CONFIG = /(^|\/)config\.(bin|cpp)$/i;
const START_UP = /(^|\/)XEH_pre(Start|Init)\.sqf$/i;
/** These hold constants and no functions. A missing one would make any name in capitals pass for a macro. */
const GAME_HEADER = /^[\\/]a3[\\/].*\.(inc|h|hpp)$/i;
const NO_TEXT: SourceFile = { path: "built-in:nothing", text: "" };

/** A piece of a string keeps the whole alive, and a config may be megabytes long. */
const detached = (text: string): string => structuredClone(text);

function functionClassOf(owner: ConfigClass): FunctionClass {
  const setting = (key: string): string | undefined => detached(propertyOf(owner, key)?.value ?? "") || undefined;
  return {
    name: detached(owner.name.text),
    tag: setting("tag"),
    file: setting("file"),
    ext: setting("ext"),
    classes: owner.classes.map(functionClassOf),
  };
}

class FunctionFinder {
  private readonly loaded = new Set<string>();
  private readonly resolver: IncludeResolver = {
    find: (path, from) => {
      if (GAME_HEADER.test(path)) return NO_TEXT;
      const isVirtual = /^[\\/]/.test(path);
      const near = isVirtual ? undefined : this.files.find(parentOf(from)!, path);
      const target = near ?? this.packs.find(isVirtual ? path : (this.packs.beside(from, path) ?? ""));
      if (target) this.loaded.add(target);
      return this.files.get(target);
    },
    standIn: (path) => (isCbaHeader(path) ? cbaMacros : undefined),
  };

  constructor(
    private readonly files: Files,
    private readonly packs: Packs,
    private readonly pbo: string,
  ) {}

  run(): PackedFunctions {
    const { archive, names } = this.files.archives.glance(this.pbo);
    const configs = names.filter((name) => CONFIG.test(name));
    const keys = new Set(configs.map((name) => name.toLowerCase()));
    // Beside a config.bin, a config.cpp is only its source.
    const used = configs.filter((name) => /bin$/i.test(name) || !keys.has(`${name.toLowerCase().slice(0, -3)}bin`));
    const found = {
      tags: used.flatMap((name) => this.tagsIn(archive!, name)),
      compiled: names.filter((name) => START_UP.test(name)).flatMap((name) => this.compiledIn(name)),
    };
    for (const path of this.loaded) if (isInside(path, this.pbo)) this.files.forget(path);
    return found;
  }

  private tagsIn(archive: Archive, name: string): FunctionClass[] {
    let text: string | undefined;
    try {
      text = archive.readClass(name, "cfgfunctions");
    } catch (error) {
      this.files.archives.note(childOf(this.pbo, name), (error as Error).message);
      return [];
    }
    if (text === undefined) {
      this.loaded.add(childOf(this.pbo, name));
      const file = this.files.get(childOf(this.pbo, name));
      text = file ? preprocess(file, this.resolver).text : "";
    }
    if (!/cfgfunctions/i.test(text)) return [];
    return parseConfig(text, { incomplete: true })
      .classes.filter((one) => one.name.key === "cfgfunctions")
      .flatMap(({ classes }) => classes.map(functionClassOf));
  }

  private compiledIn(name: string): PackedFunctions["compiled"] {
    this.loaded.add(childOf(this.pbo, name));
    const file = this.files.get(childOf(this.pbo, name));
    const definitions = file ? [...extract(file, "sqf", this.resolver).facts.definitions.values()].flat() : [];
    return definitions
      .filter((definition) => /^\w+_fnc_\w+$/i.test(definition.name))
      .map(({ name: defined, value }) => ({
        name: detached(defined),
        path: value.kind === "file" ? detached(value.path) : undefined,
      }));
  }
}

const known = new WeakMap<object, PackedFunctions>();

/** Of a binarized config, this reads only the names of the top-level classes, and CfgFunctions. */
export function functionsIn(files: Files, packs: Packs, pbo: string): PackedFunctions {
  return cached(known, files.archives.identityOf(pbo), () => new FunctionFinder(files, packs, pbo).run());
}
