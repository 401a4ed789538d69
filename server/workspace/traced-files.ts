import { createHash } from "node:crypto";
import type { SourceFile } from "../text/location";
import { isGeneratedData } from "./discovery";
import { Files, type Entry } from "../files/files";

/** What a piece of work asked about the files, with the answers. */
export type Trace = ReadonlyMap<string, string>;

const digestOf = (text: string): string => createHash("sha1").update(text).digest("base64");
const describe = (entry: Entry | undefined): string => (entry ? `${entry.name}${entry.folder ? "/" : ""}` : "");

/** Files that can tell whether a piece of work would read the same again. */
export class TracedFiles extends Files {
  private asked?: Set<string>;

  override load(path: string): SourceFile | Error {
    this.asked?.add(`load\0${path}`);
    return super.load(path);
  }

  override list(folder: string): readonly Entry[] {
    this.asked?.add(`list\0${folder}`);
    return super.list(folder);
  }

  override entry(folder: string, name: string): Entry | undefined {
    this.asked?.add(`entry\0${folder}\0${name}`);
    return super.entry(folder, name);
  }

  private answer(question: string): string {
    const [kind, path = "", name = ""] = question.split("\0");
    if (kind === "entry") return describe(this.entry(path, name));
    if (kind === "list") return digestOf(this.list(path).map(describe).join("\0"));
    const file = this.get(path);
    if (file && isGeneratedData(file.text)) this.forget(path);
    return file ? digestOf(file.text) : "";
  }

  traced<T>(work: () => T): { result: T; trace: Trace } {
    const asked = (this.asked = new Set<string>());
    let result: T;
    try {
      result = work();
    } finally {
      this.asked = undefined;
    }
    return { result, trace: new Map([...asked].map((question) => [question, this.answer(question)])) };
  }

  stillGives(trace: Trace): boolean {
    return [...trace].every(([question, answer]) => this.answer(question) === answer);
  }
}
