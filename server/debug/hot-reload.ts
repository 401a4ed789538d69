import { watch } from "chokidar";
import { basename, relative } from "node:path";
import { writePlugins } from "../project/build";
import { bundlePlugins } from "../project/bundle";
import type { ProjectDefinition } from "../project/definition";

const QUIET_MILLISECONDS = 100;

const isSame = (now: string | Buffer, before: string | Buffer | undefined): boolean =>
  before !== undefined && Buffer.from(now).equals(Buffer.from(before));

export interface ReloadListener {
  /** The new code is in the mod's folder. */
  built(): Promise<void>;
  failed(message: string): void;
}

/** Builds the plugins again whenever their sources are saved. Gives a function that ends that. */
export async function watchPlugins(
  project: ProjectDefinition,
  modFolder: string,
  listener: ReloadListener,
): Promise<() => Promise<void>> {
  const bundle = (): ReturnType<typeof bundlePlugins> => bundlePlugins(project, true);
  let running = await bundle().then(
    ({ files }) => files,
    () => undefined,
  );
  let queue = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  async function rebuild(): Promise<void> {
    try {
      const built = await bundle();
      // Writing over a native addon that is loaded fails on Windows, and crashes the host on Linux.
      const isLoaded = (name: string): boolean => /\.(node|dll|so[\d.]*)$/.test(name) && Boolean(running?.has(name));
      const changed = [...built.files].filter(([name, now]) => !isLoaded(name) && !isSame(now, running?.get(name)));
      // Saving a test or a tool must not restart the plugins.
      if (changed.length === 0) return;
      writePlugins(project, { ...built, files: new Map(changed) }, modFolder);
      running = built.files;
      await listener.built();
    } catch (error) {
      listener.failed((error as Error).message);
    }
  }
  const watcher = watch([project.folder, ...project.plugins], {
    ignoreInitial: true,
    ignored: (path, stats) =>
      (path !== project.folder && /^(\.|node_modules$)/.test(basename(path))) ||
      relative(project.folder, path) === "build" ||
      Boolean(stats?.isFile() && !/\.([cm]?[jt]s|json)$/.test(path)),
  });
  watcher.on("error", (error) => listener.failed(`Cannot watch the project: ${String(error)}`));
  watcher.on("all", () => {
    clearTimeout(timer);
    timer = setTimeout(() => (queue = queue.then(rebuild)), QUIET_MILLISECONDS);
  });
  await new Promise<void>((resolve) => watcher.once("ready", resolve));
  return async () => {
    clearTimeout(timer);
    await Promise.all([watcher.close(), queue]);
  };
}
