// Some npm packages cannot be bundled, since they look for files beside their own. These go in the mod whole.

import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, join, posix, relative, sep } from "node:path";
import { Failure } from "../../failure";

export interface PackageJson {
  readonly name?: string;
  readonly type?: string;
  readonly os?: unknown;
  readonly dependencies?: object;
  readonly optionalDependencies?: object;
  readonly peerDependencies?: object;
}

const MOST_NESTING = 20;
const USES_OWN_FILES = /\b(?:__dirname|__filename|import\.meta|require\.resolve|createRequire)\b|\.(?:node|wasm)["'`]/;
const USES_API = /(?:from|require\()\s*["']intercept-events["']/;
const ONLY_FOR_INSTALLING = new Set(["prebuild-install", "node-gyp", "node-addon-api", "nan", "cmake-js"]);
const NEVER_RUN = /\.d\.[cm]?ts$|\.[cm]?[jt]s\.map$/;
const COMPILER_FILES =
  /(?:^|\/)(?:obj|obj\.target|\.deps)\/|\.(?:c|cc|cpp|h|hpp|o|a|obj|lib|exp|pdb|iobj|ipdb|mk|gypi|vcxproj|filters|sln)$|Makefile$/;

export const slashed = (path: string): string => path.replaceAll(sep, "/");

export function packageJsonIn(folder: string): PackageJson {
  try {
    return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as PackageJson;
  } catch {
    return {};
  }
}

function nearest(folder: string, path: string): string | undefined {
  if (existsSync(join(folder, path))) return join(folder, path);
  return dirname(folder) === folder ? undefined : nearest(dirname(folder), path);
}

export function findPackage(name: string, from: string): string | undefined {
  const found = nearest(from, join("node_modules", name, "package.json"));
  return found && realpathSync(dirname(found));
}

export const isEsModule = (file: string): boolean =>
  file.endsWith(".mjs") ||
  (file.endsWith(".js") && packageJsonIn(dirname(nearest(dirname(file), "package.json") ?? file)).type === "module");

/** By their paths from the folder, with `/`. Installed packages and version control are left out. */
export function filesIn(folder: string, below = ""): string[] {
  return readdirSync(join(folder, below), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(below, entry.name);
    if (entry.isDirectory()) return /^(node_modules|\.git)$/.test(entry.name) ? [] : filesIn(folder, path);
    return statSync(join(folder, path), { throwIfNoEntry: false })?.isFile() ? path : [];
  });
}

export function filesToShip(root: string): string[] {
  const isCompiled = existsSync(join(root, "binding.gyp"));
  return filesIn(root).filter((path) => !NEVER_RUN.test(path) && !(isCompiled && COMPILER_FILES.test(path)));
}

/** The installed ones of its packages that are each for one platform. */
export const platformPackagesOf = (root: string): string[] =>
  Object.keys(packageJsonIn(root).optionalDependencies ?? {})
    .flatMap((name) => findPackage(name, root) ?? [])
    .filter((other) => packageJsonIn(other).os);

/** Learns from a pass of the bundler which packages must stay whole, and gives each its place in the mod. */
export class WholePackages {
  private readonly seen = new Set<string>();
  private readonly wanted = new Set<string>();
  /** Only bundled code can import the plugins' API. */
  private readonly bundled = new Set<string>();
  /** What each package imports, which is not always what it declares. */
  private readonly imported = new Map<string, Set<string>>();
  /** The folder of each package, by its path below the mod's plugins. */
  places = new Map<string, string>();

  constructor(private readonly project: string) {}

  private rootOf(file: string): string | undefined {
    const installed = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+(?=[\\/])/.exec(file)?.[0];
    const root = installed ?? dirname(nearest(dirname(file), "package.json") ?? file);
    if (`${this.project}${sep}`.startsWith(`${root}${sep}`)) return undefined;
    // A workspace or a `file:` dependency is a link.
    const name = installed ? undefined : packageJsonIn(root).name;
    return installed ?? (name && findPackage(name, this.project) === root ? root : undefined);
  }

  noteImport(importer: string, specifier: string): void {
    const root = this.rootOf(importer);
    const name = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0];
    if (root && name) this.imported.set(root, (this.imported.get(root) ?? new Set<string>()).add(name));
  }

  /** Says whether the file is a package's that may stay whole. */
  noteFile(file: string, text: string): boolean {
    const root = this.rootOf(file);
    if (!root) return false;
    if (/\.[cm]?ts$/.test(file) || USES_API.test(text)) this.bundled.add(root);
    const hasAddon = (): boolean =>
      platformPackagesOf(root).length > 0 || filesIn(root).some((path) => path.endsWith(".node"));
    if (USES_OWN_FILES.test(text) || (!this.seen.has(root) && hasAddon())) this.wanted.add(root);
    this.seen.add(root);
    return !this.bundled.has(root);
  }

  /** Where the mod has this file, if it is a whole package's. */
  placeOf(file: string): string | undefined {
    const root = [...this.places.values()]
      .filter((one) => file.startsWith(one + sep))
      .sort()
      .at(-1);
    if (!root || this.bundled.has(root) || relative(root, file).split(sep).includes("node_modules")) return undefined;
    return `${[...this.places].find(([, one]) => one === root)![0]}/${slashed(relative(root, file))}`;
  }

  private dependenciesOf(root: string): string[] {
    const { dependencies, optionalDependencies, peerDependencies } = packageJsonIn(root);
    const declared = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies });
    const names = [...declared.filter((name) => !ONLY_FOR_INSTALLING.has(name)), ...(this.imported.get(root) ?? [])];
    return [...new Set(names)].filter((name) => name !== "intercept-events" && !name.startsWith("@types/")).sort();
  }

  /** Places the packages and all that they need so that Node finds the same versions. Says whether that is news. */
  layOut(): boolean {
    const places = new Map<string, string>();
    const visible = (name: string, from: string): string | undefined =>
      places.get(posix.join(from, "node_modules", name)) ??
      (from === "." ? undefined : visible(name, posix.dirname(from)));
    const roots = [...this.wanted].filter((root) => !this.bundled.has(root)).sort();
    roots.forEach((root, index) => {
      const place = `node_modules/${packageJsonIn(root).name ?? index}`;
      places.set(places.has(place) ? `node_modules/.other-${index}/${place}` : place, root);
    });
    // The loop also comes to those that it adds.
    for (const [place, root] of places) {
      if (place.split("node_modules/").length > MOST_NESTING)
        throw new Failure(`Cannot put ${root} in the mod: versions of its dependencies need each other in a circle.`);
      for (const name of this.dependenciesOf(root)) {
        const needed = findPackage(name, root);
        const found = visible(name, place);
        if (needed && needed !== found) places.set(posix.join(found ? place : "", "node_modules", name), needed);
      }
    }
    const isNews = JSON.stringify([...places]) !== JSON.stringify([...this.places]);
    this.places = places;
    return isNews;
  }
}
