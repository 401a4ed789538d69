import { EXTENSION } from "../wire/protocol";
import type { Bodies } from "./bodies";
import type { PlacedProbe, ProbeTable } from "./probe-table";
import type { Frame } from "./protocol";

/** As fn_scopes gives it. */
export type Scope = [traceName: string, line: number, locals: string[], at: number, scriptName: string, event: string];

/** A frame, and which of the script's scopes it has, counted from the outermost. */
export interface StackFrame extends Frame {
  readonly start: number;
  readonly end: number;
}

interface Group {
  start: number;
  end: number;
  probe?: PlacedProbe;
}

const CONSOLE = "_ie_console";
const isOwnLocal = (name: string): boolean => name.startsWith("_ie_");
const isOfRequest = (name: string): boolean => /^_ie_(reply|running|console)/.test(name);
const isGiven = (name: string): boolean => /^_(this|fnc_script|ie_)/.test(name) && !isOfRequest(name);

/** Groups a script's scopes by the call that they belong to. */
class Grouping {
  private readonly groups: Group[] = [];
  private done: number;

  constructor(
    private readonly scopes: readonly Scope[],
    private readonly probes: ProbeTable,
    private readonly bodies: Bodies,
  ) {
    // What waits at an outer stop is no caller of the code that the user ran there.
    this.done = scopes.findLastIndex(([, , locals]) => locals.includes("_ie_trace")) + 1;
  }

  private localsOf(start: number, end = start + 1): string[] {
    return this.scopes.slice(start, end).flatMap(([, , locals]) => locals);
  }

  private beginsCall(index: number): boolean {
    return this.localsOf(index).some((name) => ["_this", "_fnc_scriptname", CONSOLE].includes(name));
  }

  /** Blocks on one line and in macros have no probe. They are known by the lines of their statement. */
  private takeBlocks(limit: number): void {
    const last = this.groups.at(-1);
    if (!last?.probe) return;
    const [, from] = this.scopes[last.end - 1]!;
    const reach = last.probe.endLine - last.probe.line;
    const isBlock = (index: number): boolean =>
      Math.abs(this.scopes[index]![1] - from) <= reach &&
      !this.beginsCall(index) &&
      !this.localsOf(index).some(isOwnLocal);
    while (this.done < limit && isBlock(this.done)) last.end = ++this.done;
  }

  /** Code that only hands its `_this` on is part of the call: a handler's string, or the look for newer code. */
  private startOfCall(root: number): number {
    let start = root;
    const handsOn = (index: number): boolean =>
      this.localsOf(index).every(isGiven) &&
      !this.localsOf(start, root + 1).includes("_this") &&
      !(this.scopes[index]![4] && this.localsOf(start, root + 1).includes("_fnc_scriptname"));
    while (start > this.done && handsOn(start - 1)) start--;
    return start;
  }

  private takeUnprobed(limit: number): void {
    const calls: Group[] = [];
    for (let index = this.done; index < limit; index++) {
      if (calls.length === 0 || this.beginsCall(index)) calls.push({ start: index, end: index + 1 });
      else calls.at(-1)!.end++;
    }
    // Few of the bridge's scopes can be told by themselves. Where it is at work, only what has a name is shown.
    const isInRequest = this.localsOf(this.done, limit).some(isOfRequest);
    for (const call of calls) {
      const { name } = this.frameOf(call);
      if (name ? !name.toLowerCase().includes(EXTENSION) : !isInRequest) this.groups.push(call);
    }
  }

  private frameOf({ start, end, probe }: Group): StackFrame {
    const scopes = this.scopes.slice(start, end);
    const locals = [...new Set(this.localsOf(start, end))];
    const isConsole = locals.includes(CONSOLE);
    const name = scopes.findLast((scope) => scope[4])?.[4] ?? scopes.find(([traceName]) => traceName)?.[0];
    return {
      start,
      end,
      probe: probe?.id,
      line: scopes.at(-1)![1],
      name: isConsole ? "Debug console" : name,
      event: isConsole ? undefined : scopes.findLast((scope) => scope[5])?.[5],
      // The console's scope has the copies of other scopes' locals.
      locals: [...new Set(this.localsOf(start + Number(isConsole), end))].filter((one) => !isOwnLocal(one)),
    };
  }

  frames(): StackFrame[] {
    for (let index = this.done; index < this.scopes.length; index++) {
      const probe = this.probes.get(this.scopes[index]![3]);
      if (!probe) continue;
      const last = this.groups.at(-1);
      if (probe.nesting > 0 && last?.probe && this.bodies.mayBeOne(last.probe, probe))
        Object.assign(last, { end: index + 1, probe });
      else {
        this.takeBlocks(index);
        const start = this.startOfCall(index);
        this.takeUnprobed(start);
        this.groups.push({ start, end: index + 1, probe });
      }
      this.done = index + 1;
    }
    this.takeBlocks(this.scopes.length);
    this.takeUnprobed(this.scopes.length);
    return this.groups.map((group) => this.frameOf(group)).reverse();
  }
}

/** Innermost first, and none of the debugger's or the bridge's own. */
export const framesOf = (scopes: readonly Scope[], probes: ProbeTable, bodies: Bodies): StackFrame[] =>
  new Grouping(scopes, probes, bodies).frames();
