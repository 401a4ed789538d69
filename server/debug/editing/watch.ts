import { watch, type FSWatcher } from "node:fs";
import { append } from "../../text/multimap";
import { baseName, parentOf } from "../../text/paths";

const QUIET_MILLISECONDS = 100;

/**
 * Tells which of these files may have been saved. It watches their folders, since many editors save by renaming, and
 * a watcher for each of a mod's files would use up what the system has. Gives a function that ends it.
 */
export function watchFiles(files: readonly string[], onSaved: (files: string[]) => void): () => void {
  const byFolder = new Map<string, string[]>();
  for (const file of files) append(byFolder, parentOf(file)!, file);
  const touched = new Set<string>();
  const watchers: FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;
  function tell(): void {
    const saved = [...touched];
    touched.clear();
    onSaved(saved);
  }
  for (const [folder, inside] of byFolder) {
    const changed = (_: string, name: string | null): void => {
      const meant = inside.filter((file) => name === null || baseName(file).toLowerCase() === name.toLowerCase());
      if (meant.length === 0) return;
      for (const file of meant) touched.add(file);
      clearTimeout(timer);
      timer = setTimeout(tell, QUIET_MILLISECONDS);
    };
    try {
      watchers.push(watch(folder, changed).on("error", () => {}));
    } catch {
      // A change in it is still noticed when the editor sends the file's breakpoints.
    }
  }
  return () => {
    clearTimeout(timer);
    for (const watcher of watchers) watcher.close();
  };
}
