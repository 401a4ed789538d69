import { setImmediate as nextTurn, setTimeout as delay } from "node:timers/promises";
import { projectIn } from "../project/definition";
import { gapReporter } from "./gap-reports";
import { withThis } from "./language/flow";
import { Script } from "./language/script";
import { Session } from "./session";
import { FRAME_SECONDS, type GameOptions, type ScriptFault } from "./world/game";
import { openMainMenu } from "./world/mission";

export interface StandInOptions extends Pick<
  GameOptions,
  "mods" | "mission" | "dedicated" | "role" | "stubMissing" | "battlEye" | "quotesInLog"
> {
  readonly script?: string;
  /** For the events that it declares. */
  readonly project?: string;
}

const FRAME_MILLISECONDS = FRAME_SECONDS * 1000;
/** A longer hold-up is a pause, after which the game does not hurry. */
const MOST_MILLISECONDS_BEHIND = 250;
const FIRST_REPORT_FRAMES = 30;
const MOST_REPORT_FRAMES = 30 / FRAME_SECONDS;
const FROM_A_GAP = /the script (had to do without|would go on)/;

/** The simulator's advice names the flags of `simulate`, and a debug session has attributes for them. */
const forSession = (advice: string): string =>
  advice
    .replace(/with --mod\.$/, 'with "mods".')
    .replace(/--stub-missing(?= the script would go on$)/, '"stubMissing"');

/** When the frame after one that was due then is due. Timers are late, and the next frames make up for that. */
export const nextFrameTime = (due: number, now: number): number =>
  (now - due > MOST_MILLISECONDS_BEHIND ? now : due) + FRAME_MILLISECONDS;

/** As the game's report has it. */
function reportLines({ message, excerpt, file, line }: ScriptFault): string[] {
  const shown = excerpt.split("\n")[0];
  return [
    `Error in expression <${shown}>`,
    `  Error position: <${shown}>`,
    `  Error ${forSession(message)}`,
    ...(file ? [`File ${file}, line ${line}`] : []),
  ];
}

/** Runs the simulator as a game runs: in real time, writing a report, until it is ended. */
export async function runStandIn(
  { script, project, ...options }: StandInOptions,
  write: (line: string) => void,
): Promise<never> {
  const catalog = project ? projectIn(project).settings.catalog : undefined;
  const told = new Set<string>();
  const isNew = (key: string): boolean => !told.has(key) && Boolean(told.add(key));
  const onError = (fault: ScriptFault): void => {
    const { message, file, line } = fault;
    // The game would not have this error, so it need not come as often as the game's own.
    if (!file || !FROM_A_GAP.test(message) || isNew(`${file}:${line}: ${message}`)) reportLines(fault).forEach(write);
  };
  // A mod that lacks another calls the same few functions in hundreds of places.
  const warning = (line: string): void => void (isNew(line.replace(/^.*:\d+: /, "")) && write(forSession(line)));
  const session = new Session({ ...options, catalog, onError }, { log: write, warning, error: write });
  const { game } = session;
  const reportGaps = gapReporter(game.gaps, write);
  // What was stubbed explains what the user sees at a stop, and no frame passes there.
  game.extensions.wrap = (_name, library) => ({
    version: () => library.version(),
    callArguments: (...args) => library.callArguments(...args),
    close: () => library.close(),
    callText(message) {
      if (/^\["c","debug-(probe|error)"/.test(message)) reportGaps();
      return library.callText(message);
    },
  });
  // As after `playMission` from the main menu, where nothing but its display is open at preInit.
  if (game.hasInterface) openMainMenu(game);
  session.start();
  const code = script && game.attempt(() => game.compile(game.files.preprocess(game.files.onDisk(script))));
  const scenario = code && new Script(game, withThis(code, []), "scheduled");
  let [due, nextReport, reportFrames] = [performance.now(), 0, FIRST_REPORT_FRAMES];
  for (;;) {
    if (scenario) scenario.resume();
    if (game.frameNumber >= nextReport) {
      // A script that meets something new all the time is heard of less and less often.
      reportFrames = reportGaps() ? Math.min(2 * reportFrames, MOST_REPORT_FRAMES) : FIRST_REPORT_FRAMES;
      nextReport = game.frameNumber + reportFrames;
    }
    due = nextFrameTime(due, performance.now());
    const early = due - performance.now();
    await (early >= 1 ? delay(early) : nextTurn());
    game.frame();
  }
}
