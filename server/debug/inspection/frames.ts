import { basename } from "node:path";
import type { PlacedProbe, ProbeTable } from "../../../runtime/debug/probe-table";
import type { Shown, Stop } from "../../../runtime/debug/protocol";
import { disk } from "../../disk/disk";
import { linesOf } from "../../text/lines";
import { Files } from "../../workspace/files";
import type { GamePaths } from "../staging/game-paths";

export interface Frame {
  readonly name: string;
  readonly file?: string;
  readonly line: number;
  readonly locals: readonly Shown[];
}

/** Makes the stack that the user sees of the game's scopes. */
export class Frames {
  private readonly files = new Files(disk);

  constructor(
    private readonly probes: ProbeTable,
    private readonly paths: GamePaths,
  ) {}

  private statementAt(file: string, line: number): PlacedProbe | undefined {
    return this.probes.all().findLast((probe) => probe.file === file && probe.line <= line && line <= probe.endLine);
  }

  /** The game's stack has lines but no files. A caller's file is the only one that has a call on that line, and those locals. */
  private callerAt({ line, locals }: Stop["scopes"][number]): PlacedProbe | undefined {
    const candidates = [...new Set(this.probes.entries.map(({ file }) => file))].flatMap((file) => {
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
    const faulty = file === undefined ? undefined : this.paths.originalOf(file);
    for (let at = 0; at < scopes.length;) {
      const scope = scopes[at]!;
      const statement =
        at > 0
          ? this.callerAt(scope)
          : probe === undefined
            ? this.statementAt(faulty ?? "", scope.line)
            : this.probes.get(probe);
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
