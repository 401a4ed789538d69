import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { joiningPieces } from "../../runtime/wire/log-pieces";
import { EXTENSION, LOG_PREFIX } from "../../runtime/wire/protocol";
import { causeOf } from "../disk/disk";
import { Failure } from "../failure";
import { buildMod, type BuildOptions } from "../project/build";
import type { ProjectDefinition } from "../project/definition";
import { extensionIn } from "../project/mod-folder";
import { extensionOf } from "../project/naming";
import { bridgesAmong, copiesAmong, type Bridge, type BridgeStatus } from "./bridges";
import { simulatedCommands } from "./commands";
import { locationIn, type Code } from "./language/code";
import { withThis } from "./language/flow";
import { Script } from "./language/script";
import type { HashMap, Value } from "./language/values";
import { describeCall, watchingLateness, type Deadlines } from "./lateness";
import { addScenarioFunctions } from "./scenario";
import type { Subject } from "./subject";
import { Calls } from "./world/calls";
import { describePlace } from "./world/files/places";
import { FRAME_SECONDS, Game, type GameOptions, type ScriptFault } from "./world/game";
import { beginMission, endMission, startGame } from "./world/mission";
import { StartUp } from "./world/start-up";

export interface Output {
  log(line: string): void;
  warning(line: string): void;
  error(line: string): void;
}

export interface RunOptions extends Partial<Pick<GameOptions, "dedicated" | "role" | "mods" | "stubMissing">> {
  readonly deadline?: number;
  readonly transport?: string;
  readonly dataDir?: string;
  readonly settings?: BuildOptions["settings"];
}

const DEFAULT_DEADLINES: Deadlines = { deadline: 100, loadDeadline: 2000 };

/** A script that still waits after an hour of game time is taken to wait for ever. */
const MOST_FRAMES_WAITED = 3600 / FRAME_SECONDS;
const MOST_SETTLING_FRAMES = 30;

export const sleep = (milliseconds: number): void =>
  void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

function dataFolder(given: string): string {
  try {
    mkdirSync(given, { recursive: true });
  } catch (error) {
    throw new Failure(`Cannot keep the plugins' data in ${given}: ${causeOf(error)}.`);
  }
  return resolve(given);
}

function describeFault({ message, file, line, excerpt }: ScriptFault): string {
  const place = file ? describePlace(file, line) : `"${excerpt.replace(/\s+/g, " ")}"`;
  return `Script error${file || excerpt ? ` at ${place}` : ""}: ${message}`;
}

/** The mod's fn_serve.sqf holds the text of a plugin's request in this local while it runs. */
const isFromPlugin = (source: string, trace: readonly Value[]): boolean =>
  trace.some((scope) => ((scope as Value[])[3] as HashMap).get("_ie_source") === source);

/**
 * A game with any number of built mods in it. The game runs far ahead of real time, so this holds it back wherever
 * the real one would have taken long enough for their hosts: while loading, and between frames.
 */
export class Session {
  readonly game: Game;
  readonly bridges: readonly Bridge[];
  private busy = false;
  private stopped = false;

  constructor(
    options: Omit<GameOptions, "onLog" | "onWarning" | "onError"> & Partial<Pick<GameOptions, "onError">>,
    private readonly output: Output,
    private readonly cleanUp?: () => void,
  ) {
    this.game = new Game(
      {
        onLog: joiningPieces((line) =>
          output[
            line.startsWith(`${LOG_PREFIX} error:`)
              ? "error"
              : line.startsWith(`${LOG_PREFIX} warning:`)
                ? "warning"
                : "log"
          ](line),
        ),
        onWarning: (line) => output.warning(line),
        onError: (fault) => output.error(describeFault(fault)),
        isUnderTest: isFromPlugin,
        beforeFrame: () => this.letHostsCatchUp(),
        ...options,
      },
      simulatedCommands,
    );
    this.bridges = bridgesAmong(this.game.extensions);
    for (const pair of copiesAmong(this.game.extensions.folders))
      output.warning(`Simulator: The mods ${pair.join(" and ")} have the same name, so only one of them runs.`);
    addScenarioFunctions(this.game);
  }

  /** Builds the project into a folder of its own, and starts the game on it, up to the mission. */
  static async of(
    project: ProjectDefinition,
    output: Output,
    options: Pick<BuildOptions, "bridge" | "settings"> & Partial<GameOptions> = {},
  ): Promise<Session> {
    const scratch = mkdtempSync(join(tmpdir(), "intercept-events-"));
    // The log names a mod by its folder.
    const folder = join(scratch, `@${project.modName}`);
    const cleanUp = (): void => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
    try {
      await buildMod(project, folder, {
        platforms: [process.platform],
        bridge: { node: process.execPath, ...options.bridge },
        settings: options.settings,
      });
      const mods = [folder, ...(options.mods ?? [])];
      return new Session(
        { mission: project.mission, catalog: project.settings.catalog, ...options, mods },
        output,
        cleanUp,
      );
    } catch (error) {
      cleanUp();
      throw error;
    }
  }

  /** As `simulate` runs a folder: with its calls recorded, and with a word on what only a longer deadline lets through. */
  static async for({ project, mission, mod, catalog }: Subject, output: Output, run: RunOptions): Promise<Session> {
    const { deadline, transport, dedicated, role, stubMissing, settings } = run;
    const dataDir = run.dataDir === undefined ? undefined : dataFolder(run.dataDir);
    const mods = [...new Set([...(run.mods ?? []), ...(mod ? [mod] : [])].map((folder) => resolve(folder)))];
    const tags = [EXTENSION, project && extensionOf(project.title), ...mods.map(extensionIn)].filter(Boolean);
    const calls = new Calls((key) => tags.some((tag) => key.startsWith(`${tag}_fnc_`)));
    const options = { mods, mission, catalog, dedicated, role, stubMissing, calls };
    if (!project) return new Session(options, output);
    const bridge = Object.fromEntries(
      Object.entries({ deadline, transport, dataDir }).filter(([, value]) => value !== undefined),
    );
    const session = await Session.of(project, output, { ...options, bridge, settings });
    const inGame: Deadlines = { ...DEFAULT_DEADLINES, ...project.settings.written.bridge };
    if (deadline !== undefined && deadline > inGame.deadline) session.warnOfLateness(inGame);
    return session;
  }

  /** Only the project's deadline is raised. Another mod keeps its own, and its extension tells of a miss. */
  private warnOfLateness({ deadline, loadDeadline }: Deadlines): void {
    const { game, output } = this;
    const own = this.bridges[0]!.name;
    const told = new Set<string>();
    const onLate = (message: string, milliseconds: number, allowed: number): void => {
      const what = describeCall(game, own, message);
      if (!told.has(what))
        output.warning(
          `Simulator: ${what} took ${Math.ceil(milliseconds)} ms, and would have missed the game's deadline of ${allowed} ms.`,
        );
      told.add(what);
    };
    const deadlines = { deadline, loadDeadline: Math.max(deadline, loadDeadline) };
    game.extensions.wrap = (name, library) => (name === own ? watchingLateness(library, deadlines, onLate) : library);
  }

  /** Of the first built mod, which is the project's if there is one. */
  status(): BridgeStatus {
    return this.bridges[0]?.status() ?? { state: "off", transport: "", hostId: 0 };
  }

  private awaitHosts(): void {
    for (const bridge of this.bridges) while (bridge.status().state === "starting") sleep(5);
  }

  private letHostsCatchUp(): void {
    const idleness = this.bridges.map((bridge) => bridge.ask('["i"]'));
    this.awaitHosts();
    const isStalled = this.bridges.some((bridge) => bridge.status().state === "stalled");
    this.busy = isStalled || idleness.some(Boolean);
    if (isStalled || idleness.includes("busy")) sleep(FRAME_SECONDS * 1000);
  }

  start(): void {
    startGame(this.game);
    this.awaitHosts();
    beginMission(this.game);
  }

  /** Runs a script that may wait, with frames passing while it does. It outlives a restart of the mission. */
  run(code: Code, args: Value = []): Value {
    const script = new Script(this.game, withThis(code, args), "scheduled");
    for (let frames = 0; script.resume(), !script.isNull; frames++) {
      if (frames < MOST_FRAMES_WAITED) this.game.frame();
      else {
        script.complain("The script is still waiting after an hour of game time");
        script.terminate();
      }
    }
    return script.result;
  }

  pass(seconds: number): void {
    for (let frames = Math.round(seconds / FRAME_SECONDS); frames > 0; frames--) this.game.frame();
  }

  /** The places of the scripts that stand at a `waitUntil`. */
  waitingScripts(): string[] {
    const { scheduler, world } = this.game;
    const places = scheduler.active.concat(world.part(StartUp).waiting ?? []).flatMap(({ place: { origin, at } }) => {
      const location = /^waitUntil/i.test(origin.text.slice(at, at + 9)) && locationIn(origin, at);
      return location ? describePlace(location.file, this.game.lineOf(location)) : [];
    });
    return [...new Set(places)];
  }

  /** Runs frames until deferred handlers, short timers and their log lines are through. */
  settle(): void {
    for (let frames = 0; frames < 2 || (this.busy && frames < MOST_SETTLING_FRAMES); frames++) this.game.frame();
  }

  stop(): void {
    if (this.stopped) return;
    this.stopped = true;
    try {
      const unload = this.game.namespaces.mission.variables.get(`${EXTENSION}_fnc_unload`);
      if (unload) this.game.call(unload as Code);
      // What an ending that took its time has logged is still with the host.
      if (this.bridges.some((bridge) => bridge.ask('["i"]') === "changing")) this.game.frame();
      endMission(this.game);
    } finally {
      for (const bridge of this.bridges) bridge.ask('["q"]');
      this.game.extensions.close();
      this.cleanUp?.();
      for (const line of this.game.gaps.summary()) this.output.warning(line);
    }
  }
}
