import { createHash } from "node:crypto";
import { once } from "node:events";
import { realpath, rm } from "node:fs/promises";
import { createServer, type Server } from "node:net";
import { basename, dirname } from "node:path";
import { parentPort, workerData } from "node:worker_threads";
import { Database } from "node-sqlite3-wasm";

// The database's thread. This SQLite is WebAssembly, so it needs no compiler, and one build runs on Windows and Linux.

export type Query = { readonly sql: string; readonly values: string[] } | "close";
export type Row = Record<string, unknown>;
export type Answer = { readonly rows: Row[] } | { readonly error: string };

interface OpenDatabase {
  readonly database: Database;
  close(): Promise<void>;
}

// The library recovers from a crash only in WAL mode, which it has only with an exclusive lock.
const SET_UP = `
  PRAGMA locking_mode = EXCLUSIVE;
  PRAGMA journal_mode = WAL;
  PRAGMA synchronous = FULL;
  CREATE TABLE IF NOT EXISTS players (uid TEXT, key TEXT, value TEXT NOT NULL, PRIMARY KEY (uid, key)) WITHOUT ROWID;`;

/** A lock that the system lets go of when its process dies: a name to listen on, which has no file and no port. */
async function claim(file: string): Promise<Server> {
  const folder = await realpath(dirname(file));
  const name = createHash("sha256").update(folder).update(basename(file)).digest("hex");
  const server = createServer((socket) => socket.destroy()).unref();
  server.listen(process.platform === "win32" ? `\\\\.\\pipe\\${name}` : `\0${name}`);
  await once(server, "listening").catch((error: NodeJS.ErrnoException) => {
    throw error.code === "EADDRINUSE" ? new Error(`Another server is using ${file}.`) : error;
  });
  return server;
}

async function open(file: string): Promise<OpenDatabase> {
  const lock = await claim(file);
  let database: Database | undefined;
  const close = async (): Promise<void> => {
    try {
      database?.close();
    } finally {
      await once(lock.close(), "close");
    }
  };
  try {
    // The library's own lock is a folder, which a host that was killed leaves behind.
    await rm(`${file}.lock`, { recursive: true, force: true });
    database = new Database(file);
    database.exec(SET_UP);
    return { database, close };
  } catch (error) {
    await close();
    throw error;
  }
}

let opened: OpenDatabase | undefined;

/** A database that failed to open is tried again for the next query. */
async function answer(query: Query): Promise<Answer> {
  try {
    if (query === "close") {
      await opened?.close();
      opened = undefined;
      return { rows: [] };
    }
    opened ??= await open(workerData as string);
    return { rows: opened.database.all(query.sql, query.values) };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

let queue = Promise.resolve();
parentPort!.on("message", (query: Query) => {
  queue = queue.then(async () => parentPort!.postMessage(await answer(query)));
});
