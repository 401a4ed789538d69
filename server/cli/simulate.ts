import { resolve } from "node:path";
import { Failure } from "../failure";
import { readText } from "../project/definition";
import { Session } from "../simulator/session";
import { subjectIn } from "../simulator/subject";
import type { Role } from "../simulator/world/surroundings";

export interface SimulateOptions {
  readonly script?: string;
  readonly data?: string;
  readonly deadline?: number;
  readonly transport?: string;
  readonly dedicated?: boolean;
  readonly role?: Role;
  readonly mod?: readonly string[];
  readonly stubMissing?: boolean;
  readonly seconds?: number;
}

/** How long a mission or mod runs when nothing else says: long enough for the waits of a start-up. */
const START_UP_SECONDS = 30;

/** Gives the exit code. */
export async function simulate(folder: string, options: SimulateOptions): Promise<number> {
  const { script, deadline, transport, dedicated, role, mod: mods, stubMissing } = options;
  const subject = subjectIn(folder);
  if (script !== undefined) readText(script);
  const errors = new Set<string>();
  const error = (line: string): void => {
    // A handler that fails in every frame would bury the rest.
    if (!errors.has(line) || !line.startsWith("Script error")) console.error(line);
    errors.add(line);
  };
  const session = await Session.for(
    subject,
    { log: console.log, warning: console.error, error },
    { dedicated, role, mods, stubMissing, deadline, transport, dataDir: options.data },
  );
  const { game } = session;
  try {
    session.start();
    if (subject.project && session.status().state === "off") {
      game.frame();
      throw new Failure("The plugin host did not start. `intercept-events doctor` may say why.");
    }
    if (script !== undefined)
      game.attempt(() => session.run(game.compile(game.files.preprocess(game.files.onDisk(resolve(script))))));
    const seconds = options.seconds ?? (subject.project || script ? 0 : START_UP_SECONDS);
    session.pass(seconds);
    session.settle();
    const waiting = seconds > 0 ? session.waitingScripts() : [];
    if (waiting.length > 0) console.error(`Simulator: Still waiting after ${seconds} s: ${waiting.join(", ")}.`);
  } finally {
    session.stop();
  }
  return errors.size > 0 ? 1 : 0;
}
