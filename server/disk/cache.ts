import { createHash, randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";

const CONTENT = "content";
const SEAL = "seal";
const ENTRY = /^[\da-f]{64}(\.[\da-f]+)?$/;
const SEALED_BYTES = 16 << 20;
const MOST_ENTRIES = 4096;
const DAY = 24 * 3600 * 1000;

type Key = Iterable<string | Buffer>;

/** Where this tool keeps what it can make again. */
export function cacheFolder(): string {
  const { INTERCEPT_EVENTS_CACHE: chosen, LOCALAPPDATA: local, XDG_CACHE_HOME: xdg } = process.env;
  if (chosen) return resolve(chosen);
  if (process.platform === "win32")
    return join(local || join(homedir(), "AppData", "Local"), "intercept-events", "cache");
  const usual = join(homedir(), process.platform === "darwin" ? "Library/Caches" : ".cache");
  return join(xdg && isAbsolute(xdg) ? xdg : usual, "intercept-events");
}

function withFile<T>(path: string, flags: string, use: (handle: number) => T): T {
  const handle = fs.openSync(path, flags);
  try {
    return use(handle);
  } finally {
    fs.closeSync(handle);
  }
}

/** Any write changes the time, so only the start of a large file is read. */
const sealOf = (path: string): string =>
  withFile(path, "r", (handle) => {
    const { size, mtimeMs } = fs.fstatSync(handle);
    const start = Buffer.alloc(Math.min(size, SEALED_BYTES));
    fs.readSync(handle, start, 0, start.length, 0);
    return `${size} ${mtimeMs} ${createHash("sha1").update(start).digest("hex")}`;
  });

/** Another process may be at the same entry, and the disk may be full or read-only. None of it is the caller's loss. */
function succeeds(attempt: () => void): boolean {
  try {
    attempt();
    return true;
  } catch {
    return false;
  }
}

const remove = (path: string): boolean => succeeds(() => fs.rmSync(path, { recursive: true, force: true }));

function linkOrCopy(from: string, to: string): void {
  fs.rmSync(to, { force: true });
  if (!succeeds(() => fs.linkSync(from, to))) fs.copyFileSync(from, to, fs.constants.COPYFILE_FICLONE);
}

/** Files by what they were made from. An entry is a folder that gets its name only once it is whole. */
export class FileCache {
  private readonly folder: string;
  private readonly used = new Set<string>();

  constructor(
    name: string,
    private readonly mostBytes: number,
  ) {
    this.folder = join(cacheFolder(), name);
  }

  private entryOf(key: Key): string {
    const hash = createHash("sha256");
    for (const part of key) hash.update(`${Buffer.byteLength(part)}:`).update(part);
    const entry = join(this.folder, hash.digest("hex"));
    this.used.add(entry);
    return entry;
  }

  /** Puts the file for this key at `to`, where it must not be written to. Says whether that needed no `make`. */
  provide(key: Key, to: string, make: (path: string) => void): boolean {
    const entry = this.entryOf(key);
    if (this.take(entry, (content) => linkOrCopy(content, to))) return true;
    fs.rmSync(to, { force: true });
    make(to);
    this.keep(entry, (content) => linkOrCopy(to, content));
    return false;
  }

  read(key: Key): Buffer | undefined {
    let bytes: Buffer | undefined;
    this.take(this.entryOf(key), (content) => (bytes = fs.readFileSync(content)));
    return bytes;
  }

  write(key: Key, bytes: Buffer): void {
    this.keep(this.entryOf(key), (content) => fs.writeFileSync(content, bytes));
  }

  private take(entry: string, use: (content: string) => void): boolean {
    return succeeds(() => {
      const content = join(entry, CONTENT);
      if (fs.readFileSync(join(entry, SEAL), "utf8") !== sealOf(content)) throw new Error("It is damaged.");
      use(content);
      succeeds(() => fs.utimesSync(entry, new Date(), new Date()));
    });
  }

  private keep(entry: string, fill: (content: string) => void): void {
    const draft = `${entry}.${randomBytes(6).toString("hex")}`;
    succeeds(() => {
      fs.mkdirSync(draft, { recursive: true, mode: 0o700 });
      const content = join(draft, CONTENT);
      fill(content);
      // A power cut must not leave the unread part of a file unwritten.
      if (fs.statSync(content).size > SEALED_BYTES) withFile(content, "r+", fs.fsyncSync);
      fs.writeFileSync(join(draft, SEAL), sealOf(content));
      remove(entry);
      fs.renameSync(draft, entry);
    });
    remove(draft);
  }

  /** Removes the entries unused for longest, until the rest fit or are all in use here, and drafts that were abandoned. */
  trim(): void {
    const entries: { path: string; size: number; time: number }[] = [];
    succeeds(() => {
      for (const name of fs.readdirSync(this.folder).filter((one) => ENTRY.test(one))) {
        const path = join(this.folder, name);
        const time = fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
        let size = 0;
        const isWhole = !name.includes(".") && succeeds(() => (size = fs.statSync(join(path, CONTENT)).size));
        if (isWhole) entries.push({ path, size: Math.max(size, this.mostBytes / MOST_ENTRIES), time });
        else if (Date.now() - time > DAY) remove(path);
      }
    });
    let total = entries.reduce((sum, { size }) => sum + size, 0);
    for (const { path, size } of entries.sort((one, other) => one.time - other.time))
      if (total > this.mostBytes && !this.used.has(path) && remove(path)) total -= size;
  }
}
