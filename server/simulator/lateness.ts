import type { Library } from "./world/extensions";
import type { Game } from "./world/game";

export interface Deadlines {
  readonly deadline: number;
  readonly loadDeadline: number;
}

/**
 * Times the bridge's calls as its extension does: all the waits of one event together, without the game's own work.
 * `onLate` is given the message that began one that took longer than these deadlines.
 */
export function watchingLateness(
  library: Library,
  { deadline, loadDeadline }: Deadlines,
  onLate: (message: string, milliseconds: number, allowed: number) => void,
): Library {
  let [first, ending, spent, depth] = ["", "", 0, 0];
  return {
    version: () => library.version(),
    callArguments: (...args) => library.callArguments(...args),
    close: () => library.close(),
    callText(message) {
      const operation = message[2] ?? "";
      if (!/[cpsrm]/.test(operation)) return library.callText(message);
      if (operation === "p") depth = 0;
      if (operation === "r") depth = Math.max(0, depth - 1);
      else if (operation !== "m" && depth === 0) [first, spent] = [message, 0];
      const start = performance.now();
      const reply = library.callText(message);
      spent += performance.now() - start;
      ending = operation === "m" ? (ending + reply.slice(1)).slice(-2) : reply.slice(-2);
      if (reply[0] === "+") return reply;
      // A request ends with the text of its code, and a result with a list.
      if (ending === '"]') depth++;
      const allowed = first[2] === "s" ? loadDeadline : deadline;
      if (depth === 0 && spent > allowed) onLate(first, spent, allowed);
      return reply;
    },
  };
}

/** What the host was asked to run, as the start of a sentence. */
export function describeCall({ events, world }: Game, extension: string, message: string): string {
  if (message[2] !== "c") return message[2] === "s" ? "The plugins' hooks" : "The work after nextFrame()";
  const key = `"${/^\["c","([^"]*)/.exec(message)?.[1]}"`;
  const lists = [events.mission, events.music, events.eden, ...events.userActions.values()];
  const [event] =
    [...lists, ...[...world.entities].map(({ handlers }) => handlers)]
      .flatMap((list) => list.all())
      .find(([, { code }]) => [key, `"${extension}"`].every((part) => code.program.source.includes(part))) ?? [];
  return event ? `The ${events.catalog.named(event)[0]?.name ?? event} handler` : "A plugin's callback";
}
