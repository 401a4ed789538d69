import { spawn, type ChildProcess } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { causeOf } from "../../disk/disk";
import { APP_IDS } from "../../disk/steam";
import { Failure } from "../../failure";
import { shipped } from "../../installation";
import type { ProjectDefinition } from "../../project/definition";
import { commandLine, PROFILES, SERVER_CONFIG, serverConfig } from "./command-line";
import { followReport } from "./rpt";
import { Staging, worldOf, type Copy } from "../staging/folders";
import { findArma, notFound, type Installation, type RealTarget } from "./steam";

export interface RunOptions {
  readonly target?: string;
  readonly mission?: string;
  readonly gamePath?: string;
  readonly mods?: readonly string[];
  readonly args?: readonly string[];
}

const DEFAULT_PORT = 2302;
/** An editor's executable runs as Node only with this. */
export const NODE_ENVIRONMENT = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };

const optionIn = (args: readonly string[], name: string): string | undefined =>
  args.findLast((arg) => arg.toLowerCase().startsWith(`-${name}=`))?.slice(name.length + 2);

async function requireFreePort(port: number): Promise<void> {
  const socket = createSocket("udp4");
  try {
    await once(socket.bind(port), "listening");
  } catch {
    throw new Failure(
      `UDP port ${port} is taken, probably by another Arma server. Stop that, or add "-port=${port + 10}" to "args".`,
    );
  } finally {
    socket.close();
  }
}

export async function endProcess(child: ChildProcess | undefined, graceMilliseconds = 0): Promise<void> {
  if (!child?.pid || child.exitCode !== null || child.signalCode !== null) return;
  const timer = setTimeout(() => child.kill("SIGKILL"), graceMilliseconds);
  await once(child, "exit");
  clearTimeout(timer);
}

/** One run of the game, a server or the simulator: what it stages, starts, and afterwards ends and removes. */
export class GameRun {
  readonly installation: Installation | undefined;
  readonly modFolder: string;
  readonly mission: Copy | undefined;
  private readonly staging = new Staging();
  private child?: ChildProcess;
  private stopFollowing?: () => void;

  /** Finds the game and makes the folders, which the caller fills. */
  constructor(
    private readonly project: ProjectDefinition,
    private readonly options: RunOptions,
  ) {
    const { target = "game", gamePath } = options;
    if (!["game", "server", "simulator"].includes(target))
      throw new Failure(`"target" is ${JSON.stringify(target)}; it must be "game", "server" or "simulator".`);
    const from = options.mission ? resolve(project.folder, options.mission) : project.mission;
    if (from && !existsSync(from)) throw new Failure(`The mission ${from} does not exist.`);
    if (target !== "simulator") {
      this.installation = findArma(target as RealTarget, gamePath && resolve(project.folder, gamePath));
      if (!this.installation) throw new Failure(notFound(target as RealTarget));
      if (!from)
        throw new Failure('No mission is given. Set "mission" in intercept.json or in the launch configuration.');
      if (!readdirSync(from).some((name) => name.toLowerCase() === "mission.sqm"))
        throw new Failure(`The mission ${from} has no mission.sqm.`);
    }
    const name = `${project.modName}_${this.staging.token}`;
    const home = this.installation?.folder ?? tmpdir();
    this.modFolder = this.staging.folder(home, `@${name}`);
    try {
      const wanted = target === "server" ? "mpmissions" : "Missions";
      const missions = this.installation
        ? join(home, readdirSync(home).find((one) => one.toLowerCase() === wanted.toLowerCase()) ?? wanted)
        : home;
      this.mission = from ? { from, to: this.staging.folder(missions, `${name}.${worldOf(from)}`) } : undefined;
    } catch (error) {
      this.staging.remove();
      throw error;
    }
  }

  /** The platforms whose libraries the mod needs: the game's, and the host's. */
  get platforms(): string[] {
    return [...new Set([process.platform, ...(this.throughSteam ? ["win32"] : [])])];
  }

  private get throughSteam(): boolean {
    return this.installation?.kind === "proton" || this.installation?.kind === "flatpak";
  }

  private reportFolder({ kind, folder }: Installation): string | undefined {
    const profiles = optionIn(this.options.args ?? [], "profiles");
    if (kind === "linux") return undefined;
    if (profiles)
      return resolve(folder, this.throughSteam ? profiles.replace(/^Z:/i, "").replaceAll("\\", "/") : profiles);
    if (this.throughSteam)
      return resolve(folder, `../../compatdata/${APP_IDS.game}/pfx/drive_c/users/steamuser/AppData/Local/Arma 3`);
    return this.options.target === "server"
      ? join(this.modFolder, PROFILES)
      : join(process.env.LOCALAPPDATA ?? "", "Arma 3");
  }

  private async command(script: string | undefined): Promise<{ program: string; args: string[] }> {
    const { installation, modFolder, project } = this;
    const { target = "game", args = [] } = this.options;
    const mods = (this.options.mods ?? []).map((mod) =>
      existsSync(resolve(project.folder, mod)) ? resolve(project.folder, mod) : mod,
    );
    if (!installation) {
      const given = { mission: this.mission?.to, script, project: project.folder };
      const flags = Object.entries(given).flatMap(([flag, value]) => (value ? [`--${flag}`, value] : []));
      return {
        program: process.execPath,
        args: [shipped("dist", "cli.js"), "stand-in", ...flags, "--", ...mods, modFolder],
      };
    }
    const missionName = basename(this.mission!.to);
    if (target === "server") {
      await requireFreePort(Number(optionIn(args, "port") ?? DEFAULT_PORT));
      writeFileSync(join(modFolder, SERVER_CONFIG), serverConfig(missionName));
    }
    return commandLine({
      target: target as RealTarget,
      installation,
      modName: basename(modFolder),
      missionName,
      mods,
      args,
    });
  }

  /** Gives the command line. `onExit` gets how the game ended, where that can be known. */
  async start(onLine: (line: string) => void, onExit: (how: string) => void, script?: string): Promise<string[]> {
    const { installation, throughSteam } = this;
    const { program, args } = await this.command(script);
    const reports = installation && this.reportFolder(installation);
    if (reports) this.stopFollowing = followReport(reports, onLine);
    const output = reports ? "ignore" : "pipe";
    const child = spawn(program, args, {
      cwd: installation?.folder ?? this.project.folder,
      env: installation ? process.env : NODE_ENVIRONMENT,
      // The simulator ends when its input does, so it cannot outlive this process.
      stdio: [installation ? "ignore" : "pipe", output, output],
      detached: throughSteam,
    });
    await once(child, "spawn").catch((error: unknown) => {
      throw new Failure(`Cannot start ${program}: ${causeOf(error)}.`);
    });
    for (const input of [child.stdout, child.stderr]) if (input) createInterface({ input }).on("line", onLine);
    child.once("close", (code, signal) => {
      // Steam hands the launch on and returns.
      if (!throughSteam || code) onExit(signal ? `was ended by ${signal}` : `exited with code ${code}`);
    });
    if (throughSteam) child.unref();
    else this.child = child;
    return [program, ...args];
  }

  /** A game that Steam started is known by the staged mod's name on its command line. Steam itself is left running. */
  private endGameUnderSteam(): void {
    for (const id of readdirSync("/proc").filter((name) => /^\d+$/.test(name))) {
      try {
        const words = readFileSync(`/proc/${id}/cmdline`, "utf8");
        if (/arma3\w*\.exe/i.test(words) && words.includes(basename(this.modFolder)))
          process.kill(Number(id), "SIGKILL");
      } catch {
        // It has ended by itself, or is another user's.
      }
    }
  }

  async end(): Promise<void> {
    if (this.throughSteam) this.endGameUnderSteam();
    await endProcess(this.child);
    this.stopFollowing?.();
    this.stopFollowing = undefined;
  }

  /** Gives the folders that could not be removed. */
  removeStaged(): string[] {
    return this.staging.remove();
  }
}
