import { writeSync } from "node:fs";
import { quote } from "../wire/encode";
import { piecesOf, withName, withoutName } from "../wire/log-pieces";
import { LOG_PREFIX } from "../wire/protocol";

export type Level = "info" | "warning" | "error";

const MOST_LINES = 10_000;
const LONGEST_LINE = 100_000;

/** Holds lines outside this process, where its death does not take them along. */
export interface Keeper {
  /** A copy of a line that is yet to go to the game. */
  keep(line: string): void;
  /** All the lines so far are on their way. */
  release(): void;
  /** The game is gone. Gives what takes the lines from now on, if there is such a place. */
  openLastWords(): ((line: string) => void) | undefined;
}

function toConsole(named: string): void {
  const line = withoutName(named);
  try {
    writeSync(line.startsWith(LOG_PREFIX) ? 2 : 1, `${line}\n`);
  } catch {
    // Whoever read the console is gone too.
  }
}

/** Lines on their way to the game's own log. They travel with the next reply, so they keep their order with the scripts'. */
export class Log {
  private lines: string[] = [];
  private lost = 0;
  private withoutGame?: (line: string) => void;
  /** The last line, if more of it may follow. */
  private open?: { readonly level: Level; readonly plugin: string; readonly text: string };
  /** Takes the lines instead of the game, while a debugger is attached. */
  divert?: (level: Level, text: string) => void;
  keeper?: Keeper;

  constructor(private readonly onPending: () => void) {}

  write(level: Level, text: string): void {
    if (this.divert) this.divert(level, text);
    else this.add(format(level, text));
  }

  /** What a plugin writes to its console or a standard stream. */
  print(level: Level, plugin: string, chunk: string): void {
    const text = chunk.replace(/\r?\n$/, "");
    if (this.divert) return this.divert(level, text);
    const before = this.open?.level === level && this.open.plugin === plugin ? this.open.text : undefined;
    const count = this.lines.length;
    this.add(format(level, text, plugin));
    if (this.lines.length === count) return;
    const whole = (before ?? "") + text;
    if (before !== undefined) this.lines.splice(-2, 2, format(level, whole, plugin));
    if (text === chunk && whole.length < LONGEST_LINE) this.open = { level, plugin, text: whole };
  }

  /** Takes a line as the game's log is to have it. */
  add(line: string): void {
    this.open = undefined;
    if (this.withoutGame) return this.withoutGame(line);
    if (this.lines.length < MOST_LINES) {
      this.lines.push(line);
      this.keeper?.keep(line);
    } else this.lost++;
    this.onPending();
  }

  get pending(): boolean {
    return this.lines.length > 0;
  }

  take(): string[] {
    const { lines, lost } = this;
    // Not the list itself, which later lines are added to.
    if (lines.length === 0) return [];
    this.lines = [];
    this.lost = 0;
    this.open = undefined;
    this.keeper?.release();
    return lost > 0 ? [...lines, `${LOG_PREFIX} warning: The log was full; lines dropped: ${lost}.`] : lines;
  }

  /** The game never read the reply that held these. */
  putBack(lines: readonly string[]): void {
    if (lines.length > 0) for (const line of [...lines, ...this.take()]) this.add(line);
  }

  /** For when the game is gone. From now on each line is written at once. */
  leaveGame(): void {
    this.withoutGame ??= this.keeper?.openLastWords() ?? toConsole;
    this.take().forEach((line) => this.add(line));
  }
}

function format(level: Level, text: string, plugin?: string): string {
  const rest = text.length > LONGEST_LINE ? `... and ${text.length - LONGEST_LINE} more characters` : "";
  const shown = `${text.slice(0, LONGEST_LINE)}${rest}`;
  const start = level === "info" ? "" : `${LOG_PREFIX} ${level}: `;
  return (plugin === undefined ? start + shown : withName(start, plugin, shown)).replaceAll("\0", "\uFFFD");
}

export const encodeLines = (lines: readonly string[]): string => `[${lines.flatMap(piecesOf).map(quote)}]`;
