import { basename } from "node:path";
import type { ProbeTable, TableEntry } from "../../../runtime/debug/probe-table";
import { Failure } from "../../failure";
import { preprocess, type IncludeResolver } from "../../syntax/preprocessor/preprocess";
import { parse } from "../../syntax/sqf/parser";
import { linesOf } from "../../text/lines";
import type { Location, SourceFile, Span } from "../../text/location";
import type { Codebase } from "../../workspace/codebase";
import { insertionsOf } from "../probes/insertions";
import { entryOf, planProbes } from "../probes/plan";
import { withLineMarks } from "./line-marks";

export interface Naming {
  readonly extension: string;
  gamePathOf(file: string): string;
}

/** Some files as they are on disk now, with what they include and with probes of their own, for a running game. */
export class SavedText {
  readonly entries = new Map<string, TableEntry>();
  private readonly probed = new Map<string, SourceFile>();

  /** Adds the new probes to the table. */
  constructor(
    private readonly codebase: Codebase,
    files: readonly string[],
    table: ProbeTable,
    private readonly naming: Naming,
  ) {
    const included = files.flatMap((file) => this.includedBy(file)).filter((file) => table.textsOf(file).length > 0);
    for (const [file, plan] of planProbes(codebase, [...new Set([...files, ...included])])) {
      const source = codebase.files.get(file);
      if (!source || (plan.probes.length === 0 && !files.includes(file))) continue;
      const firstId = table.nextId;
      let text = "";
      let copied = 0;
      for (const insertion of insertionsOf(plan, { firstId, extension: naming.extension, isReplacement: true })) {
        text += source.text.slice(copied, insertion.start) + insertion.text;
        copied = insertion.end;
      }
      this.probed.set(file, { path: file, text: text + source.text.slice(copied) });
      this.entries.set(file, entryOf(plan, firstId));
      table.add(this.entries.get(file)!);
    }
  }

  includedBy(file: string): string[] {
    return this.codebase.factsOf(file).includes.map(({ target }) => target);
  }

  sourceOf(file: string): SourceFile | undefined {
    return this.probed.get(file) ?? this.codebase.files.get(file);
  }

  /** It has no stand-ins for missing headers, whose macros would do other things than the real ones. */
  resolver(): IncludeResolver {
    const own = this.codebase.layout.resolver();
    return {
      find: (path, from) => {
        const found = own.find(path, from);
        return found && (this.probed.get(found.path) ?? found);
      },
      nameOf: ({ path }) => this.naming.gamePathOf(path).replaceAll("\\", "/"),
    };
  }

  marked(text: string, span: Span): string {
    return withLineMarks(text, span, (file) => this.sourceOf(file), this.naming.gamePathOf);
  }

  private fault(message: string, { file, start }: Location): Failure {
    const source = this.sourceOf(file);
    return new Failure(`${basename(file)}, line ${source ? linesOf(source).position(start).line + 1 : 1}: ${message}`);
  }

  /** What the game is to compile. Throws where it would refuse the script. */
  script(file: string): string {
    const source = this.sourceOf(file);
    if (!source) throw new Failure(`${basename(file)} cannot be read.`);
    const preprocessed = preprocess(source, this.resolver());
    const { text, map } = preprocessed;
    const unread = preprocessed.problems.find(
      ({ code, severity }) => severity === "error" || code === "missing-include" || code === "limit",
    );
    if (unread) throw this.fault(unread.message, unread.location);
    const broken = parse(text, preprocessed).problems.find(({ severity }) => severity === "error");
    if (broken) throw this.fault(broken.message, map.locate(broken.start, broken.end));
    return this.marked(text, { map, start: 0, end: text.length });
  }
}
