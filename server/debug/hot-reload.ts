import { watch } from "chokidar";
import { basename, relative } from "node:path";
import { writePlugins } from "../project/build";
import { bundlePlugins } from "../project/bundle";
import type { ProjectDefinition } from "../project/definition";

const QUIET_MILLISECONDS = 100;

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
  const textOf = ({ files }: Awaited<ReturnType<typeof bundle>>): string => JSON.stringify([...files]);
  let running = await bundle().then(textOf, () => "");
  let queue = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;
  async function rebuild(): Promise<void> {
    try {
      const built = await bundle();
      // Saving a test or a tool must not restart the plugins.
      if (textOf(built) === running) return;
      running = textOf(built);
      writePlugins(project, built, modFolder);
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
