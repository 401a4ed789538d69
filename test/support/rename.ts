import { applyEdits } from "./fixture";

/** Carries a plan out on a fixture's disk, and tells the service as an editor would. */
export function applyRename({ service, texts }, { edits, moves }) {
  for (const file of new Set(edits.map(({ location }) => location.file))) {
    const own = edits.filter(({ location }) => location.file === file);
    service.close(file);
    texts.set(file, applyEdits(texts.get(file), own));
    service.changedOnDisk(file, false);
  }
  for (const { from, to } of moves) {
    service.close(from);
    texts.set(to, texts.get(from)).delete(from);
    for (const path of [from, to]) service.changedOnDisk(path, true);
  }
  service.update();
}
