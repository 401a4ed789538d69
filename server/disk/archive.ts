import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import type { Archive } from "../files/archives";
import { debinarizeClass, isBinarized } from "./binarized";
import type { ByteSource } from "./bytes";
import { contentOf, readPrefix, readTable, type PboEntry, type PboTable } from "./pbo";
import { inWords, textOf } from "./text";

interface Table extends PboTable {
  /** Of the file that it was read from. */
  readonly stamp: string;
  byKey?: ReadonlyMap<string, PboEntry>;
}

/** A PBO on disk. It is open only during a call, since Windows would otherwise keep Steam from updating it. */
export class PboFile implements Archive {
  private table?: Table;

  constructor(private readonly path: string) {}

  private opened<T>(use: (source: ByteSource, stamp: string) => T): T {
    let handle: number | undefined;
    try {
      const file = (handle = openSync(this.path, "r"));
      const { size, mtimeMs } = fstatSync(file);
      const read = (start: number, length: number): Buffer => {
        const bytes = Buffer.alloc(length);
        for (let done = 0, got; done < length; done += got)
          if ((got = readSync(file, bytes, done, length - done, start + done)) === 0)
            throw new Error("It changed while it was being read.");
        return bytes;
      };
      return use({ size, read }, `${size} ${mtimeMs}`);
    } catch (error) {
      throw new Error(inWords(error), { cause: error });
    } finally {
      if (handle !== undefined) closeSync(handle);
    }
  }

  /** An update moves the entries, so an old table would lead to other files' bytes. */
  private tableOf(source: ByteSource, stamp: string): Table {
    if (this.table?.stamp !== stamp) this.table = { ...readTable(source), stamp };
    return this.table;
  }

  private inEntry<T>(name: string, use: (content: ByteSource) => T): T {
    return this.opened((source, stamp) => {
      const table = this.tableOf(source, stamp);
      table.byKey ??= new Map(table.entries.map((entry) => [entry.name.toLowerCase(), entry]));
      const entry = table.byKey.get(name.toLowerCase());
      if (!entry) throw new Error("Its PBO has no such file.");
      return use(contentOf(source, entry));
    });
  }

  prefix(): string | undefined {
    return this.opened(readPrefix);
  }

  contents(): { names: string[]; refused: number } {
    const { entries, refused } = this.opened((source, stamp) => this.tableOf(source, stamp));
    return { names: entries.map(({ name }) => name), refused };
  }

  read(name: string): string {
    return this.inEntry(name, textOf);
  }

  readClass(name: string, key: string): string | undefined {
    return this.inEntry(name, (content) => (isBinarized(content) ? debinarizeClass(content, key) : undefined));
  }
}
