import { spawn, type ChildProcess } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as delay } from "node:timers/promises";
import { PROBES_FILE, ProbeTable, type TableEntry } from "../../runtime/debug/probe-table";
import type { Notice } from "../../runtime/debug/protocol";
import { toPath } from "../disk/disk";
import { Failure } from "../failure";
import { buildMod, defaultModFolder } from "../project/build";
import { ownAddons } from "../project/content";
import { projectIn, readText, type ProjectDefinition } from "../project/definition";
import { AgentClient } from "./agent-client";
import { watchPlugins } from "./hot-reload";
import { checkAttributes, type LaunchAttributes } from "./launch/attributes";
import { endProcess, GameRun, NODE_ENVIRONMENT } from "./launch/run";
import { baseOf, select, type Selection } from "./launch/selection";
import { GamePaths } from "./staging/game-paths";
import { addonCopies, stageScripts, type StagedScripts } from "./staging/scripts";

export interface Attributes extends LaunchAttributes {
  /** For attaching: the debug build's folder. */
  readonly mod?: string;
  /** Runs the code as it is, with no probes. */
  readonly noDebug?: boolean;
}

export interface DebuggeeListener {
  notice(notice: Notice): void;
  gameLine(line: string): void;
  /** Something that the session itself has to say. */
  say(text: string, isError?: boolean): void;
  ended(): void;
}

const DEFAULT_TIMEOUT_SECONDS = 120;
const DEFAULT_UNLOAD_LIMIT = 5000;

/** What was found, where intercept.json has not said it. */
function describe({ project, mission, mod }: Selection): string[] {
  const parts = [mod && `the mod ${mod}`, mission !== project.mission && `the mission ${mission}`].filter(Boolean);
  return parts.length > 0 ? [`Running ${parts.join(" with ")}.`] : [];
}

/** A game with a debug build in it, launched or joined. It knows nothing of the debug protocol. */
export class Debuggee {
  /** That of the folder at first, and then that of what was found to run. */
  project: ProjectDefinition;
  probes = new ProbeTable();
  paths = new GamePaths([]);
  /** Absent in a game that was joined. */
  staged?: StagedScripts;
  agent?: AgentClient;
  modFolder = "";
  private run?: GameRun;
  private host?: ChildProcess;
  private stopWatching?: () => Promise<void>;
  private stopped?: Promise<void>;
  private connected = false;
  private ending?: string;

  constructor(
    private readonly attributes: Attributes,
    private readonly listener: DebuggeeListener,
  ) {
    checkAttributes(attributes);
    this.project = projectIn(baseOf(attributes));
  }

  get hasPlugins(): boolean {
    return this.project.plugins.length > 0;
  }

  private connectAgent(): Promise<AgentClient | undefined> {
    const onNotice = (notice: Notice): void =>
      notice.kind === "connected" ? void (this.connected = true) : this.listener.notice(notice);
    return AgentClient.connect(this.modFolder, onNotice, () => this.lost("The plugin host has ended."));
  }

  private lost(how: string): void {
    const first = this.ending === undefined;
    this.ending ??= how;
    if (!first || !this.connected || this.stopped) return;
    this.listener.say(how);
    this.listener.ended();
  }

  /** Finds what to run, builds and stages it, and starts the host. */
  async prepare(): Promise<void> {
    const { attributes, listener } = this;
    const selection = select(attributes);
    const project = (this.project = selection.project);
    const script = attributes.script ? resolve(selection.base, attributes.script) : undefined;
    if (script && attributes.target !== "simulator") throw new Failure('"script" is for the target "simulator" only.');
    if (script) readText(script);
    const run = (this.run = new GameRun(selection, attributes));
    const { modFolder, mission, sourceMods } = run.folders;
    this.modFolder = modFolder;
    for (const note of [...describe(selection), ...run.notes]) listener.say(note);
    for (const warning of run.warnings) listener.say(warning, true);
    // The staged mod goes with the session, and the plugins' data must not.
    const data = this.hasPlugins ? { dataDir: join(project.folder, "build", "debug-data") } : {};
    await buildMod(project, modFolder, {
      debug: true,
      platforms: run.platforms,
      bridge: { node: process.execPath, ...data },
    });
    if (this.stopped) throw new Failure("The launch was stopped.");
    this.staged = stageScripts(project, modFolder, {
      mission,
      script,
      mods: sourceMods,
      loadedMods: run.builtMods,
      withoutProbes: attributes.noDebug,
    });
    this.probes = this.staged.probes;
    this.paths = new GamePaths(this.staged.copies);
    for (const note of [...this.staged.notes, ...run.folders.completeMission()]) listener.say(note);
    await this.startHost();
  }

  private async startHost(): Promise<void> {
    const args = ["--inspect-publish-uid=stderr", join(this.modFolder, "host", "host.js")];
    const host = (this.host = spawn(process.execPath, args, {
      cwd: this.project.folder,
      env: NODE_ENVIRONMENT,
      stdio: ["ignore", "pipe", "pipe"],
      windowsHide: true,
    }));
    for (const input of [host.stdout, host.stderr]) {
      createInterface({ input }).on(
        "line",
        (line) => /^(Debugger |For help|Waiting for the debugger)/.test(line) || this.listener.say(line),
      );
    }
    while (!(this.agent = await this.connectAgent())) {
      if (host.exitCode !== null || host.signalCode !== null) throw new Failure("The plugin host did not start.");
      await delay(20);
    }
  }

  async join(): Promise<void> {
    const { project, attributes } = this;
    this.modFolder = attributes.mod ? resolve(project.folder, attributes.mod) : defaultModFolder(project);
    this.agent = await this.connectAgent();
    if (!this.agent)
      throw new Failure(
        `No game is running a debug build from ${this.modFolder}. Make one with \`intercept-events build --debug\`, and start the game with it.`,
      );
    const table = join(this.modFolder, "host", PROBES_FILE);
    this.probes = new ProbeTable(existsSync(table) ? (JSON.parse(readFileSync(table, "utf8")) as TableEntry[]) : []);
    this.paths = new GamePaths([
      ...addonCopies(ownAddons(project), this.modFolder),
      ...(project.mission ? [{ from: toPath(project.mission), to: basename(project.mission) }] : []),
    ]);
    this.connected = true;
  }

  /** Starts the game, and resolves when its extension has joined the host. */
  async start(onWaiting: (seconds: number) => void): Promise<void> {
    const { listener, attributes } = this;
    const name = attributes.target === "simulator" ? "The simulator" : "The game";
    const command = await this.run!.start(
      listener.gameLine,
      (how) => this.lost(`${name} ${how}.`),
      this.staged!.script,
    );
    if (this.run!.installation) listener.say(`Started ${command.join(" ")}`);
    const timeout = attributes.timeout ?? DEFAULT_TIMEOUT_SECONDS;
    for (const began = Date.now(); !this.connected; await delay(50)) {
      if (this.stopped) throw new Failure("The launch was stopped.");
      if (this.ending)
        throw new Failure(
          `${this.ending.slice(0, -1)} before the bridge connected. Its last output is in the debug console.`,
        );
      const seconds = (Date.now() - began) / 1000;
      if (seconds > timeout) {
        const advice = this.run!.installation
          ? "The likely cause is BattlEye, which blocks the extension: turn it off in Arma's launcher. If the game"
          : "If it";
        throw new Failure(
          `${name} did not connect within ${timeout} s. ${advice} is only slow to start, raise "timeout".`,
        );
      }
      onWaiting(Math.floor(seconds));
    }
  }

  async reloadOnSave(): Promise<void> {
    if (!this.hasPlugins) return;
    this.stopWatching = await watchPlugins(this.project, this.modFolder, {
      built: async () => {
        await this.agent!.ask("reload");
        this.listener.say("The plugins were rebuilt, and reload in the next frame.");
      },
      failed: (message) =>
        this.listener.say(`The plugins that are running stay, because the build failed:\n${message}`, true),
    });
    if (this.stopped) await this.stopWatching();
  }

  /** Ends what was launched and removes what was staged. A game that was joined goes on. */
  stop(): Promise<void> {
    return (this.stopped ??= (async () => {
      await this.stopWatching?.();
      await this.run?.end();
      // The host should see the game's socket close, but its plugins' `unload` must not depend on that.
      if (this.host && this.connected) await Promise.race([this.agent?.ask("end").catch(() => {}), delay(1000)]);
      this.agent?.close();
      // The plugins' `missionEnded` and `unload` may each take this long.
      const unloadLimit = Number(this.project.settings.written.bridge?.unloadLimit ?? DEFAULT_UNLOAD_LIMIT);
      await endProcess(this.host, Math.min(2 * unloadLimit + 1000, 2 ** 31 - 1));
      for (const folder of this.run?.folders.remove() ?? [])
        this.listener.say(`Could not remove ${folder}; it is safe to delete.`, true);
    })());
  }
}
