import type { OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from "esbuild";
import { readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { readText } from "../definition";
import type { OwnFiles } from "./own-files";
import { isEsModule, type WholePackages } from "./packages";

/** The host leaves the frames of this namespace out of a stack. */
export const GENERATED = "generated";
/** A file that Node itself loads, and which therefore has a working `import()`. */
export const IMPORTER = "import.cjs";
export const IMPORTER_SOURCE = 'module.exports = (path) => import(require("node:url").pathToFileURL(path).href);\n';

const inMod = (place: string): string => `__plugins + ${JSON.stringify(`/${place}`)}`;
const generated = (kind: string, what: string): string => JSON.stringify(`${GENERATED}:${kind}:${what}`);

/** The modules that stand for what is not bundled. The names that an ES module exports are known only at run time. */
const STAND_INS: Readonly<Record<string, (what: string) => string>> = {
  host: (name) => `module.exports = require(${JSON.stringify(name)});`,
  require: (place) => `module.exports = require(${inMod(place)});`,
  await: (place) =>
    `export default __imported[${JSON.stringify(place)}] = await require(${inMod(IMPORTER)})(${inMod(place)});`,
  names: (place) => `module.exports = __imported[${JSON.stringify(place)}];`,
  import: (place) =>
    `import all from ${generated("await", place)}; export * from ${generated("names", place)}; export default all.default;`,
};

const standIn = (kind: string, what: string): OnResolveResult => ({ namespace: GENERATED, path: `${kind}:${what}` });

function asRequired({ importer, path }: OnResolveArgs): string | undefined {
  try {
    return createRequire(importer).resolve(path);
  } catch {
    return undefined;
  }
}

/** `asModule` is for the bundler's ES output, which the host can run only if it has no `import` statement. */
export function resolvingImports(packages: WholePackages, own: OwnFiles, asModule: boolean): Plugin {
  const AGAIN = "resolved once";
  async function resolve(builder: PluginBuild, args: OnResolveArgs): Promise<OnResolveResult | undefined> {
    const { path, kind, importer, resolveDir } = args;
    if (args.pluginData === AGAIN || kind === "entry-point") return undefined;
    if (path.startsWith(`${GENERATED}:`)) return { namespace: GENERATED, path: path.slice(GENERATED.length + 1) };
    if (path === "intercept-events" || isBuiltin(path))
      return asModule && kind !== "require-call" ? standIn("host", path) : { path, external: true };
    const isBare = /^[\w@]/.test(path) && !/^\w:/.test(path);
    if (isBare) packages.noteImport(importer, path);
    if (packages.places.size === 0 && !path.endsWith(".node")) return undefined;
    const file = (await builder.resolve(path, { kind, importer, resolveDir, pluginData: AGAIN })).path;
    const place = packages.placeOf(file);
    if (place && kind !== "require-call" && isEsModule(file)) return standIn("import", place);
    // The bundler may prefer a file that only bundlers can read.
    if (place) return standIn("require", packages.placeOf(asRequired(args) ?? file) ?? place);
    const addon = file.endsWith(".node") && !packages.noteFile(file, "") && own.placeOf(file);
    if (!addon) return undefined;
    own.assets.set(addon, file);
    return standIn("require", addon);
  }
  return {
    name: "imports",
    setup(builder): void {
      builder.onResolve({ filter: /^[^.]|\.node$/ }, (args) => resolve(builder, args));
      builder.onLoad({ filter: /./, namespace: GENERATED }, ({ path }) => {
        const [, kind, what] = /^(\w+):(.*)$/.exec(path)!;
        return { contents: STAND_INS[kind!]!(what!) };
      });
      builder.onLoad({ filter: /\.[cm]?[jt]s$/, namespace: "file" }, ({ path }) => {
        const text = path.includes("node_modules") ? readFileSync(path, "utf8") : readText(path);
        const contents = packages.noteFile(path, text) ? text : own.rewrite(path, text);
        return { contents, loader: path.endsWith("ts") ? "ts" : "js" };
      });
    },
  };
}
