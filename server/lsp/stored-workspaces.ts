import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { version } from "../../package.json";
import { FileCache } from "../disk/cache";
import type { Memory } from "../workspace/snapshot";
import { decode, encode } from "./snapshot-format";

export const MEMORY_LIMITS = {
  /** Enough for about 150,000 lines. */
  factBytes: 100 << 20,
  /** Before it is compressed. A larger one is not stored. */
  snapshotBytes: 256 << 20,
  cacheBytes: 128 << 20,
};

/** Keeps a snapshot of each folder in the user's cache, for this very build of the server. */
export function storedWorkspaces(): Memory {
  const { factBytes, snapshotBytes, cacheBytes } = MEMORY_LIMITS;
  const cache = new FileCache("workspaces", cacheBytes);
  // This is the whole bundle. It is read at once, since an update may replace it while the server runs.
  const build = createHash("sha1").update(readFileSync(__filename)).digest();
  return {
    mostBytes: factBytes,
    recall(root) {
      const bytes = cache.read([version, build, root]);
      return bytes && decode(bytes, snapshotBytes);
    },
    keep(root, snapshot) {
      const bytes = encode(snapshot, snapshotBytes);
      if (bytes) cache.write([version, build, root], bytes);
      cache.trim();
    },
  };
}
