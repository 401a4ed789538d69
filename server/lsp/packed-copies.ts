import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { URI } from "vscode-uri";
import { toPath } from "../disk/disk";
import { baseName } from "../text/paths";
import type { Files } from "../files/files";

const READ_ONLY = 0o444;

/** For an editor that opens only real files: read-only copies of files in PBOs, which last as long as the server. */
export class PackedCopies {
  private folder?: string;
  private readonly copies = new Map<string, string>();
  private readonly originals = new Map<string, string>();

  constructor(private readonly files: Files) {}

  uriOf(path: string): string {
    if (!this.copies.has(path)) this.copies.set(path, this.write(path));
    return URI.file(this.copies.get(path)!).toString();
  }

  originalOf(copy: string): string | undefined {
    return this.originals.get(copy);
  }

  private write(path: string): string {
    if (!this.folder) {
      const folder = (this.folder = mkdtempSync(join(tmpdir(), "intercept-events-")));
      process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
    }
    const copy = toPath(join(this.folder, String(this.copies.size), baseName(path).replace(/[<>"|?*]/g, "_")));
    mkdirSync(dirname(copy));
    writeFileSync(copy, this.files.get(path)?.text ?? "", { mode: READ_ONLY });
    this.originals.set(copy, path);
    return copy;
  }
}
