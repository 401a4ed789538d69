import type { Hits } from "./hits";
import type { Probe } from "./probe-table";
import type { Breakpoint, Frame, Notice } from "./protocol";
import { bareText, type Sketched } from "./show";

export const PLACEHOLDER = /\{((?:[^{}]|\{[^{}]*\})*)\}/g;

/** Whether a breakpoint that is reached asks for a stop. A log point writes its line instead. */
export function asksForStop(
  breakpoint: Breakpoint,
  hits: Hits,
  evaluate: (expression: string) => Sketched,
  notify: (notice: Notice) => void,
): boolean {
  const { condition, logMessage, probe } = breakpoint;
  try {
    if (condition?.trim() && evaluate(condition)[0][1] !== true) return false;
    if (!hits.count(breakpoint)) return false;
  } catch (error) {
    const text = `The breakpoint's condition failed: ${(error as Error).message}`;
    notify({ kind: "output", level: "warning", text, probe });
    // A broken condition stops, so that it gets noticed.
    return !logMessage;
  }
  if (!logMessage) return true;
  const text = logMessage.replace(PLACEHOLDER, (_, expression: string) => {
    try {
      return bareText(evaluate(expression));
    } catch (error) {
      return `<${(error as Error).message}>`;
    }
  });
  notify({ kind: "output", level: "info", text, probe });
  return false;
}

/** Those of the wanted events, given in lower case, whose handler starts at this probe. */
export const watchedAt = ({ events = {} }: Probe, wanted: readonly string[]): string[] =>
  Object.keys(events).filter((name) => wanted.includes(name.toLowerCase()));

/** A function may handle several events. A caller's event says which it is now, unless it has only led to one of them. */
export function eventAmong(watched: readonly string[], probe: Probe, frames: readonly Frame[]): string | undefined {
  const events = frames.map(({ event }) => event?.toLowerCase());
  const current = events.find((event, depth) => event && (depth === 0 || watchedAt(probe, [event]).length > 0));
  return watched.find((name) => !current || name.toLowerCase() === current);
}
