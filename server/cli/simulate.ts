import { resolve } from "node:path";
import { Failure } from "../failure";
import { loadProject, readText } from "../project/definition";
import { Session } from "../simulator/session";

export interface SimulateOptions {
  readonly script?: string;
  readonly deadline?: number;
  readonly transport?: string;
  readonly dedicated?: boolean;
}

/** Gives the exit code. */
export async function simulate(
  folder: string,
  { script, deadline, transport, dedicated }: SimulateOptions,
): Promise<number> {
  const project = loadProject(folder);
  if (script !== undefined) readText(script);
  let failed = false;
  const error = (line: string): void => {
    failed = true;
    console.error(line);
  };
  const bridge = Object.fromEntries(Object.entries({ deadline, transport }).filter(([, value]) => value !== undefined));
  const session = await Session.of(project, { log: console.log, warning: console.error, error }, { dedicated, bridge });
  const { game } = session;
  try {
    session.start();
    if (session.status().state === "off") {
      game.frame();
      throw new Failure("The plugin host did not start. `intercept-events doctor` may say why.");
    }
    if (script !== undefined)
      game.attempt(() => session.run(game.compile(game.files.preprocess(game.files.onDisk(resolve(script))))));
    session.settle();
  } finally {
    session.stop();
  }
  return failed ? 1 : 0;
}
