import type { BuildFailure, Message } from "esbuild";
import { basename, extname } from "node:path";
import { pathToFileURL } from "node:url";
import { Failure } from "../failure";
import { readText, type ProjectDefinition } from "./definition";

/** The plugins' code is at fault, not the tool or the machine. */
export class BuildError extends Failure {
  override readonly exitCode = 1;
}

export interface Bundle {
  /** The name of each plugin's file, in the project's order. */
  readonly entries: readonly string[];
  /** All that goes in the mod's folder of plugins, by its path there with `/`. */
  readonly files: ReadonlyMap<string, string | Buffer>;
  /** What `build` should tell the user. */
  readonly notes: readonly string[];
}

const describe = ({ text, location }: Message): string =>
  location ? `${location.file}:${location.line}:${location.column + 1}: ${text}` : text;

/** `debug` makes the source maps name this machine's files, for a debugger; otherwise they name no folder of it. */
export async function bundlePlugins({ folder, plugins }: ProjectDefinition, debug: boolean): Promise<Bundle> {
  const stems = plugins.map((path) => basename(path, extname(path)).replace(/\W/g, "_").toLowerCase());
  const names = stems.map((stem, index) => (stems.indexOf(stem) === index ? stem : `${stem}-${index}`));
  const { build } = await import("esbuild");
  try {
    const { outputFiles } = await build({
      absWorkingDir: folder,
      entryPoints: plugins.map((path, index) => ({ in: path, out: names[index]! })),
      outdir: folder,
      write: false,
      bundle: true,
      platform: "node",
      format: "cjs",
      target: "node20",
      external: ["intercept-events"],
      sourcemap: "linked",
      sourcesContent: false,
      sourceRoot: debug ? `${pathToFileURL(folder).href}/` : undefined,
      logLevel: "silent",
      plugins: [
        {
          name: "any encoding",
          setup: (builder) =>
            builder.onLoad({ filter: /\.[cm]?[jt]s$/ }, ({ path }) =>
              path.includes("node_modules")
                ? undefined
                : { contents: readText(path), loader: path.endsWith("ts") ? "ts" : "js" },
            ),
        },
      ],
    });
    return {
      entries: names.map((name) => `${name}.js`),
      notes: [],
      files: new Map(outputFiles.map(({ path, text }) => [basename(path), text])),
    };
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    throw errors ? new BuildError(errors.map(describe).join("\n")) : error;
  }
}
