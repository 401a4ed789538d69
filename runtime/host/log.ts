import { writeSync } from "node:fs";
import { quote } from "../wire/encode";
import { piecesOf } from "../wire/log-pieces";
import { LOG_PREFIX } from "../wire/protocol";

export type Level = "info" | "warning" | "error";

const MOST_LINES = 10_000;
const LONGEST_LINE = 100_000;

/** Lines on their way to the game's own log. They travel with the next reply, so they keep their order with the scripts'. */
export class Log {
  private lines: string[] = [];
  private lost = 0;
  /** Takes the lines instead of the game, while a debugger is attached. */
  divert?: (level: Level, text: string) => void;

  constructor(private readonly onPending: () => void) {}

  write(level: Level, text: string): void {
    if (this.divert) return this.divert(level, text);
    const rest = text.length > LONGEST_LINE ? `... and ${text.length - LONGEST_LINE} more characters` : "";
    const line = `${level === "info" ? "" : `${LOG_PREFIX} ${level}: `}${text.slice(0, LONGEST_LINE)}${rest}`;
    if (this.lines.length < MOST_LINES) this.lines.push(line.replaceAll("\0", "\uFFFD"));
    else this.lost++;
    this.onPending();
  }

  get pending(): boolean {
    return this.lines.length > 0;
  }

  take(): string[] {
    const { lines, lost } = this;
    if (lines.length === 0) return lines;
    this.lines = [];
    this.lost = 0;
    return lost > 0 ? [...lines, `${LOG_PREFIX} warning: The log was full; lines dropped: ${lost}.`] : lines;
  }

  /** The game never read the reply that held these. */
  putBack(lines: readonly string[]): void {
    this.lines = [...lines, ...this.lines];
    if (lines.length > 0) this.onPending();
  }

  /** For when the game is gone. */
  flushToConsole(): void {
    try {
      for (const line of this.take()) writeSync(line.startsWith(LOG_PREFIX) ? 2 : 1, `${line}\n`);
    } catch {
      // A host that the game started on Windows has no console.
    }
  }
}

export const encodeLines = (lines: readonly string[]): string => `[${lines.flatMap(piecesOf).map(quote)}]`;
