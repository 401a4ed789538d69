import type { GameEvent } from "../../runtime/catalog/model";
import { describeThis } from "../../runtime/catalog/signature";
import { isTyped } from "../analysis/typed-events";
import type { Severity } from "../text/finding";

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function listed(items: readonly string[], joiner = "and"): string {
  const distinct = [...new Set(items)];
  return distinct.length < 2 ? distinct.join() : `${distinct.slice(0, -1).join(", ")} ${joiner} ${distinct.at(-1)}`;
}

/** Quotes a user's text, short and on one line. */
export const quoted = (text: string): string =>
  JSON.stringify(text.length > 100 ? `${text.slice(0, 100)}…` : text).replaceAll("\\\\", "\\");

/** Such as `[event, code, args?]`. */
export const listOfNames = (parts: readonly { name: string; optional: boolean }[], repeats = false): string =>
  `[${[...parts.map(({ name, optional }) => (optional ? `${name}?` : name)), ...(repeats ? ["..."] : [])].join(", ")}]`;

/** Text made to start a sentence. */
export const sentence = (text: string): string =>
  /^\w+\.sqf/.test(text) ? text : text.replace(/^./, (letter) => letter.toUpperCase());

function passes(event: GameEvent, name: string): string {
  if (isTyped(event)) return `By a plugin's ${event.typedBy}, ${quoted(event.name)} passes ${describeThis(event)}.`;
  if (event.family === "cba")
    return `Every raise of ${quoted(event.name)} passes at most ${plural(event.params.length, "value")}.`;
  if (event.shape === "bare") return `${name} passes one value, not in an array: ${describeThis(event)}.`;
  if (event.shape === "nested") return `${name} passes an array of arrays: ${describeThis(event)}.`;
  return `${name} passes ${describeThis(event)}.`;
}

/** What the events really pass, as a sentence each. */
export function whatIsPassed(events: readonly GameEvent[]): string {
  const shared = (event: GameEvent): boolean =>
    events.some((other) => other.name === event.name && other.family !== event.family);
  const sentences = events.map((event) =>
    passes(event, shared(event) ? `${event.name} (${event.family})` : event.name),
  );
  return [...new Set(sentences)].slice(0, 3).join(" ");
}

/** An error must be certain. */
export const severityFor = (events: readonly GameEvent[]): Severity =>
  events.some((event) => event.uncertain) ? "warning" : "error";
