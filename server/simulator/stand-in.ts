import { setTimeout as delay } from "node:timers/promises";
import { loadProject } from "../project/definition";
import { withThis } from "./language/flow";
import { Script } from "./language/script";
import { Session } from "./session";
import { FRAME_SECONDS, type GameOptions, type ScriptFault } from "./world/game";
import { openMainMenu } from "./world/mission";

export interface StandInOptions extends Pick<
  GameOptions,
  "mods" | "mission" | "dedicated" | "battlEye" | "quotesInLog"
> {
  readonly script?: string;
  /** For the events that it declares. */
  readonly project?: string;
}

/** As the game's report has it. */
function reportLines({ message, excerpt, file, line }: ScriptFault): string[] {
  const shown = excerpt.split("\n")[0];
  return [
    `Error in expression <${shown}>`,
    `  Error position: <${shown}>`,
    `  Error ${message}`,
    ...(file ? [`File ${file}, line ${line}`] : []),
  ];
}

/** Runs the simulator as a game runs: in real time, writing a report, until it is ended. */
export async function runStandIn(
  { script, project, ...options }: StandInOptions,
  write: (line: string) => void,
): Promise<never> {
  const catalog = project ? loadProject(project).settings.catalog : undefined;
  const session = new Session(
    { ...options, catalog, onError: (fault) => reportLines(fault).forEach(write) },
    { log: write, warning: write, error: write },
  );
  const { game } = session;
  // As after `playMission` from the main menu, where nothing but its display is open at preInit.
  if (game.hasInterface) openMainMenu(game);
  session.start();
  const code = script && game.attempt(() => game.compile(game.files.preprocess(game.files.onDisk(script))));
  const scenario = code && new Script(game, withThis(code, []), "scheduled");
  for (;;) {
    if (scenario) scenario.resume();
    await delay(FRAME_SECONDS * 1000);
    game.frame();
  }
}
