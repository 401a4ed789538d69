import { Worker } from "node:worker_threads";
import type { Answer, Query, Row } from "./database";

export type Stored = string | number | boolean | Stored[];

/** JSON would turn an object, a hash map or nil into something else without a word. */
const isStorable = (value: unknown): value is Stored =>
  Array.isArray(value)
    ? value.every(isStorable)
    : typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);

/** Each player's values by key. The database has a thread of its own, so that a slow disk holds up no event. */
export class Store {
  private worker: Worker | undefined;
  /** Answers come in the order of the queries. */
  private readonly waiting: ((answer: Answer) => void)[] = [];

  constructor(private readonly file: string) {
    // Now, since a hook has more time than a call.
    this.worker = this.start();
  }

  private start(): Worker {
    const worker = new Worker(new URL("./database.ts", import.meta.url), { workerData: this.file });
    let cause = "The database was closed.";
    worker.on("message", (answer: Answer) => this.waiting.shift()?.(answer));
    worker.on("error", (error: Error) => (cause = error.message));
    worker.on("exit", () => {
      this.worker = undefined;
      for (const settle of this.waiting.splice(0)) settle({ error: cause });
    });
    return worker;
  }

  private ask(query: Query): Promise<Row[]> {
    (this.worker ??= this.start()).postMessage(query);
    return new Promise((resolve, reject) => {
      this.waiting.push((answer) => ("error" in answer ? reject(new Error(answer.error)) : resolve(answer.rows)));
    });
  }

  async load(uid: string): Promise<Map<string, Stored>> {
    const rows = await this.ask({ sql: "SELECT key, value FROM players WHERE uid = ?", values: [uid] });
    return new Map(rows.map(({ key, value }) => [String(key), JSON.parse(String(value)) as Stored]));
  }

  async save(uid: string, key: string, value: unknown): Promise<void> {
    if (typeof key !== "string" || !isStorable(value))
      throw new TypeError("A key is a string, and a value is a string, a number, a Boolean or an array of those.");
    await this.ask({
      sql: "INSERT OR REPLACE INTO players VALUES (?, ?, ?)",
      values: [uid, key, JSON.stringify(value)],
    });
  }

  /** Finishes what was asked for before. */
  async close(): Promise<void> {
    if (this.worker) await this.ask("close");
  }
}
