import type { DebugProtocol as Dap } from "@vscode/debugprotocol";
import { statSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { PLACEHOLDER } from "../../runtime/debug/conditions";
import { readHitCondition } from "../../runtime/debug/hits";
import type { TableEntry } from "../../runtime/debug/probe-table";
import type { Breakpoint } from "../../runtime/debug/protocol";
import { Catalog } from "../analysis/catalog";
import { nearestName } from "../text/nearest";
import type { Connection, RequestTable } from "./connection";
import type { Edits } from "./editing/edits";
import { withMacrosOf } from "./inspection/macros";
import { fileFrom, lineFor, lineFrom } from "./places";

const SCRIPT_ERRORS = "scriptErrors";
export const NOT_DEBUGGING = "This session runs without debugging.";

export const BREAKPOINT_CAPABILITIES: Dap.Capabilities = {
  supportsConditionalBreakpoints: true,
  supportsLogPoints: true,
  supportsFunctionBreakpoints: true,
  exceptionBreakpointFilters: [{ filter: SCRIPT_ERRORS, label: "Script errors", default: false }],
};

/** One breakpoint of the editor's, with what it was last told and the probes that stand for it. */
interface Wanted {
  readonly id: number;
  readonly asked: Dap.SourceBreakpoint;
  answer?: Dap.Breakpoint;
  active: Breakpoint[];
}

interface InFile {
  readonly list: readonly Wanted[];
  /** When the file had last been saved. */
  readonly savedAt: number;
  /** Its lines are those of a text that only the editor has. */
  readonly unsaved: boolean;
}

const savedAt = (file: string): number => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** The first line from this one on that can stop, or why there is none. */
function lineToStopAt({ probes, gaps }: TableEntry, asked: number): number | string {
  const next = probes.reduce((least, { line }) => (line >= asked ? Math.min(least, line) : least), Infinity);
  const gap = next === asked ? undefined : gaps.find(({ line, endLine }) => line <= asked && asked <= endLine);
  if (gap) return gap.reason;
  // A line in the middle of a statement belongs to it, unless a block of that statement follows.
  const around = probes.findLast(({ line, endLine }) => line < asked && asked <= endLine);
  if (around && next > around.endLine) {
    const hasBlock = probes.some(({ line }) => around.line < line && line <= around.endLine);
    if (!hasBlock) return around.line;
  }
  return next === Infinity ? "No statement follows this line." : next;
}

/** Where the user wants to stop, and whether the game can. */
export class Breakpoints {
  private readonly files = new Map<string, InFile>();
  private events: string[] = [];
  private stopOnError = false;
  private lastId = 0;
  private startedAt = Infinity;
  /** Absent until something is staged, and in a run without debugging. */
  edits?: Edits;

  readonly requests: RequestTable = {
    setBreakpoints: (args: Dap.SetBreakpointsArguments) => this.prepared.then(() => this.setInFile(args)),
    setFunctionBreakpoints: (args: Dap.SetFunctionBreakpointsArguments) => this.setOnEvents(args),
    setExceptionBreakpoints: ({ filters = [] }: Dap.SetExceptionBreakpointsArguments) => {
      this.stopOnError = filters.includes(SCRIPT_ERRORS);
      this.configure();
    },
  };

  constructor(
    private readonly connection: Connection,
    private readonly prepared: Promise<void>,
  ) {}

  /** The editor has sent what it had before the session. */
  begin(): void {
    this.startedAt = Date.now();
    this.configure();
  }

  /** Places every breakpoint again, and tells the editor of those that have changed. */
  refresh(): void {
    for (const [file, { list }] of this.files) {
      for (const wanted of list) {
        const before = wanted.answer;
        this.place(file, wanted);
        if (!isDeepStrictEqual(before, wanted.answer))
          this.connection.send("breakpoint", { reason: "changed", breakpoint: wanted.answer });
      }
    }
    this.configure();
  }

  private configure(): void {
    if (!this.edits) return;
    const breakpoints = [...this.files.values()].flatMap(({ list }) => list.flatMap(({ active }) => active));
    // The host may be busy with the game for a while, and the editor need not wait for that.
    this.connection.agent
      .ask("configure", { breakpoints, events: this.events, stopOnError: this.stopOnError })
      .catch(() => {});
  }

  private setInFile({
    source,
    lines = [],
    breakpoints = lines.map((line) => ({ line })),
    sourceModified = false,
  }: Dap.SetBreakpointsArguments): Dap.SetBreakpointsResponse["body"] {
    const file = fileFrom(source);
    const before = this.files.get(file);
    const now = savedAt(file);
    const wasSaved = before ? now !== before.savedAt : this.startedAt === Infinity || now >= this.startedAt;
    this.files.delete(file);
    this.edits?.take([file]);
    const list = breakpoints.map((asked): Wanted => ({ id: ++this.lastId, asked, active: [] }));
    this.files.set(file, { list, savedAt: now, unsaved: sourceModified && !wasSaved && !this.edits?.isEdited(file) });
    for (const wanted of list) this.place(file, wanted);
    this.configure();
    return { breakpoints: list.map(({ answer }) => answer!) };
  }

  private place(file: string, wanted: Wanted): void {
    wanted.active = [];
    const found = this.activate(file, wanted);
    wanted.answer =
      typeof found === "string"
        ? { id: wanted.id, verified: false, message: found }
        : { id: wanted.id, verified: true, line: lineFor(this.connection.client, found) };
  }

  /** Gives the line, or why the game will not stop there. Text that is yet to run gets its probes all the same. */
  private activate(file: string, { asked, active }: Wanted): number | string {
    const { edits } = this;
    const { client, debuggee } = this.connection;
    if (/\.[cm]?[jt]s$/.test(file)) return "The JavaScript debugger sets this one.";
    if (!edits) return debuggee?.agent ? NOT_DEBUGGING : "No game is running.";
    const inFile = this.files.get(file)!;
    if (inFile.unsaved && inFile.savedAt === savedAt(file))
      return "The game has the text that was last saved. Save the file.";
    try {
      if (asked.hitCondition?.trim()) readHitCondition(asked.hitCondition);
    } catch (error) {
      return (error as Error).message;
    }
    const expanded = (code: string): string => withMacrosOf(debuggee!, file, code);
    const condition = asked.condition && expanded(asked.condition);
    const logMessage = asked.logMessage?.replace(PLACEHOLDER, (_, code: string) => `{${expanded(code)}}`);
    const { hitCondition } = asked;
    const outcomes = edits.current(file).map((entry) => {
      const line = lineToStopAt(entry, lineFrom(client, asked.line));
      if (typeof line === "string") return line;
      const there = [...entry.probes.entries()].filter(([, probe]) => probe.line === line);
      for (const [index] of there) active.push({ probe: entry.firstId + index, condition, logMessage, hitCondition });
      const reasons = there.map(([, probe]) => edits.whyNotRunning(entry, probe));
      return reasons.includes(undefined) ? line : reasons[0]!;
    });
    return outcomes.find((one) => typeof one === "number") ?? outcomes[0] ?? edits.whyNoText(file);
  }

  private setOnEvents({ breakpoints }: Dap.SetFunctionBreakpointsArguments): Dap.SetBreakpointsResponse["body"] {
    const catalog = this.connection.debuggee?.project.settings.catalog ?? new Catalog();
    this.events = breakpoints.map(({ name }) => name.trim().toLowerCase());
    this.configure();
    return {
      breakpoints: breakpoints.map(({ name }) => {
        if (catalog.named(name.trim()).length > 0) return { verified: true };
        const nearest = nearestName(name, catalog.names());
        return {
          verified: false,
          message: `There is no event of this name.${nearest ? ` Did you mean ${nearest.name}?` : ""}`,
        };
      }),
    };
  }
}
