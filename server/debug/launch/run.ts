import { spawn, type ChildProcess } from "node:child_process";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { causeOf } from "../../disk/disk";
import { APP_IDS } from "../../disk/steam";
import { Failure } from "../../failure";
import { shipped } from "../../installation";
import type { LaunchAttributes } from "./attributes";
import { commandLine, PROFILES, SERVER_CONFIG, serverConfig } from "./command-line";
import { listMods } from "./mod-list";
import { argumentsWith, withExecutable } from "./profile-options";
import { followReport } from "./rpt";
import { RunFolders } from "./run-folders";
import type { Selection } from "./selection";
import { findArma, notFound, type Installation, type RealTarget } from "./steam";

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
  readonly folders: RunFolders;
  /** The folders of the mods that load as they are, and the game's. */
  readonly builtMods: readonly string[];
  /** What to tell the user, and what to warn of. */
  readonly notes: string[] = [];
  readonly warnings: readonly string[];
  private readonly args: readonly string[];
  private child?: ChildProcess;
  private stopFollowing?: () => void;

  /** Finds the game and the mods, and makes the folders, which the caller fills. */
  constructor(
    private readonly selection: Selection,
    private readonly attributes: LaunchAttributes,
  ) {
    const target = attributes.target ?? "game";
    const { base, profile } = selection;
    if (target !== "simulator") {
      const gamePath = attributes.gamePath ? resolve(base, attributes.gamePath) : undefined;
      const found = findArma(target as RealTarget, gamePath);
      if (!found) throw new Failure(notFound(target as RealTarget));
      this.installation = target === "game" ? withExecutable(found, profile, gamePath, this.notes) : found;
    }
    const gameFolder = this.installation?.folder;
    this.args = gameFolder ? argumentsWith(profile, attributes.args ?? [], this.notes) : [];
    const list = listMods(selection, { mods: attributes.mods ?? [], args: this.args, gameFolder });
    if (gameFolder && list.missing.length > 0 && !list.inDoubt) throw new Failure(list.missing.join("\n"));
    this.warnings = list.missing;
    this.builtMods = [
      ...list.mods.flatMap(({ path, kind }) => (kind === "built" ? path : [])),
      gameFolder ?? [],
    ].flat();
    this.folders = new RunFolders(selection, attributes, this.installation, list);
    this.notes.push(...list.notes, ...this.folders.notes);
  }

  /** The platforms whose libraries the mod needs: the game's, and the host's. */
  get platforms(): string[] {
    return [...new Set([process.platform, ...(this.throughSteam ? ["win32"] : [])])];
  }

  private get throughSteam(): boolean {
    return this.installation?.kind === "proton" || this.installation?.kind === "flatpak";
  }

  private reportFolder({ kind, folder }: Installation): string | undefined {
    const profiles = optionIn(this.args, "profiles");
    if (kind === "linux") return undefined;
    if (profiles)
      return resolve(folder, this.throughSteam ? profiles.replace(/^Z:/i, "").replaceAll("\\", "/") : profiles);
    if (this.throughSteam)
      return resolve(folder, `../../compatdata/${APP_IDS.game}/pfx/drive_c/users/steamuser/AppData/Local/Arma 3`);
    return this.attributes.target === "server"
      ? join(this.folders.modFolder, PROFILES)
      : join(process.env.LOCALAPPDATA ?? "", "Arma 3");
  }

  private simulatorCommand(script: string | undefined): { program: string; args: string[] } {
    const { modFolder, missionFolder, mods } = this.folders;
    const { settings, plugins } = this.selection.project;
    const given = { mission: missionFolder, script, project: settings.folder, role: this.attributes.role };
    const flags = Object.entries(given).flatMap(([flag, value]) => (value ? [`--${flag}`, value] : []));
    if (this.attributes.stubMissing ?? plugins.length === 0) flags.push("--stub-missing");
    return {
      program: process.execPath,
      args: [shipped("dist", "cli.js"), "stand-in", ...flags, "--", modFolder, ...mods],
    };
  }

  private async gameCommand(installation: Installation): Promise<{ program: string; args: string[] }> {
    const { args } = this;
    const { modFolder, missionFolder, mods } = this.folders;
    const target = this.attributes.target ?? "game";
    const missionName = basename(missionFolder!);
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
    const { program, args } = installation ? await this.gameCommand(installation) : this.simulatorCommand(script);
    const reports = installation && this.reportFolder(installation);
    if (reports) this.stopFollowing = followReport(reports, onLine);
    const output = reports ? "ignore" : "pipe";
    const child = spawn(program, args, {
      cwd: installation?.folder ?? this.selection.project.folder,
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
        if (/arma3\w*\.exe/i.test(words) && words.includes(basename(this.folders.modFolder)))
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
}
