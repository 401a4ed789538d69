import { basename } from "node:path";
import type { Probe, Shown, Stop } from "../../runtime/debug/protocol";
import { disk } from "../disk/disk";
import { linesOf } from "../text/lines";
import { Files } from "../workspace/files";
import type { Copy } from "./staging";

export interface Frame {
  readonly name: string;
  readonly file?: string;
  readonly line: number;
  readonly locals: readonly Shown[];
}

/** Leads from the game's paths and the probes' ids back to the user's own files. */
export class Sources {
  private readonly files = new Files(disk);

  constructor(
    readonly probes: readonly Probe[],
    private readonly copies: readonly Copy[],
    private readonly skipped: ReadonlyMap<string, string> = new Map(),
  ) {}

  /** The probes of the first line that has any, from this one on; or why there are none. */
  probesFrom(file: string, line: number): { line: number; ids: number[] } | string {
    const own = [...this.probes.entries()].filter(([, probe]) => probe.file.toLowerCase() === file.toLowerCase());
    if (own.length === 0)
      return (
        this.skipped.get(file) ??
        "Only the scripts of the session's mission and scenario and of the project's addons can stop, as they were when it began."
      );
    const first = own.reduce(
      (least, [, probe]) => (probe.line >= line ? Math.min(least, probe.line) : least),
      Infinity,
    );
    return first === Infinity
      ? "No statement follows this line."
      : { line: first, ids: own.flatMap(([id, probe]) => (probe.line === first ? id : [])) };
  }

  /** The game names a mission's script by the staged folder or, on a server, by `__cur_mp`. */
  originalOf(gamePath: string): string | undefined {
    const path = gamePath.replaceAll("\\", "/");
    for (const { from, to, prefix } of this.copies) {
      const marker = `${(prefix?.replaceAll("\\", "/") ?? basename(to)).toLowerCase()}/`;
      const at = path.toLowerCase().lastIndexOf(marker);
      if (prefix && at < 0) continue;
      const inside = at >= 0 ? path.slice(at + marker.length) : /__cur_[ms]p\.\w+\/(.*)/i.exec(path)?.[1];
      const found = inside && this.files.find(from, inside);
      if (found) return found;
    }
    return undefined;
  }

  private statementAt(file: string, line: number): Probe | undefined {
    return this.probes.findLast((probe) => probe.file === file && probe.line <= line && line <= probe.endLine);
  }

  /** The game's stack has lines but no files. A caller's file is the only one that has a call on that line, and those locals. */
  private callerAt({ line, locals }: Stop["scopes"][number]): Probe | undefined {
    const candidates = [...new Set(this.probes.map(({ file }) => file))].flatMap((file) => {
      const source = this.files.get(file);
      if (!source || !/\bcall\b|\b[A-Z_]{3,}\(/i.test(linesOf(source).content(line - 1))) return [];
      const text = source.text.toLowerCase();
      const fits = locals.every(
        ({ name }) => /^_(this|x$|y$|foreachindex|fnc_script|exception)/.test(name) || text.includes(name),
      );
      return (fits && this.statementAt(file, line)) || [];
    });
    return candidates.length === 1 ? candidates[0] : undefined;
  }

  /** One frame for each function, with the locals of all its blocks. */
  framesOf({ probe, file, scopes, description }: Stop): Frame[] {
    const frames: Frame[] = [];
    const faulty = file === undefined ? undefined : this.originalOf(file);
    for (let at = 0; at < scopes.length;) {
      const scope = scopes[at]!;
      const statement =
        at > 0
          ? this.callerAt(scope)
          : probe === undefined
            ? this.statementAt(faulty ?? "", scope.line)
            : this.probes[probe];
      const blocks = scopes.slice(at, (at += 1 + (statement?.nesting ?? 0)));
      const locals = [
        ...new Map(
          blocks.toReversed().flatMap((block) => block.locals.map((local) => [local.name, local] as const)),
        ).values(),
      ];
      const source = statement?.file ?? (frames.length === 0 ? faulty : undefined);
      const written = [
        ...(this.files.get(source ?? "")?.text.match(/\b_\w+/g) ?? []),
        "_thisEvent",
        "_thisEventHandler",
      ];
      // The game gives names in lower case.
      const spelt = (name: string): string => written.find((one) => one.toLowerCase() === name) ?? name;
      frames.push({
        name: source ? basename(source) : "(other script)",
        file: source,
        line: frames.length === 0 && probe !== undefined ? statement!.line : scope.line,
        locals: locals.map((local) => ({ ...local, name: spelt(local.name) })),
      });
    }
    return frames.length > 0 ? frames : [{ name: description ?? "Game", line: 0, locals: [] }];
  }
}
