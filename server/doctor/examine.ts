import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { findArma, type RealTarget } from "../debug/launch/steam";
import { disk, toPath } from "../disk/disk";
import { builtPlatforms, requirePlatform } from "../project/build";
import { bundlePlugins } from "../project/bundle";
import { loadProject } from "../project/definition";
import { findIn } from "../project/finding";
import { Session } from "../simulator/session";
import { baseName } from "../text/paths";
import { Files } from "../files/files";
import { defaultSettings, PROJECT_FILE } from "../workspace/settings";

export interface Examination {
  readonly subject: string;
  /** A `note` limits what can be done, and stands in the way of nothing else. */
  readonly verdict: "ok" | "note" | "problem";
  readonly text: string;
}

type Outcome = readonly [Examination["verdict"], string];

const OLDEST_NODE = 20;

function nodeOnPath(): Outcome {
  const version = spawnSync("node", ["--version"], { encoding: "utf8" }).stdout?.trim();
  if (!version) return ["note", "None is on PATH. Debugging needs none; a built mod needs Node.js, or `build --node`."];
  return Number.parseInt(version.slice(1)) >= OLDEST_NODE
    ? ["ok", version]
    : ["problem", `${version} is on PATH, and a built mod needs ${OLDEST_NODE} or newer.`];
}

async function bridge(): Promise<Outcome> {
  requirePlatform(process.platform);
  const said: string[] = [];
  const keep = (line: string): void => void said.push(line);
  const empty = {
    folder: process.cwd(),
    modName: "doctor",
    title: "doctor",
    plugins: [],
    settings: defaultSettings(process.cwd()),
  };
  const session = await Session.of(empty, { log: keep, warning: keep, error: keep });
  try {
    session.start();
    session.game.frame();
    const { state, transport } = session.status();
    return state === "ready"
      ? ["ok", `The extension starts a host and talks to it through ${transport}.`]
      : ["problem", said.join(" ")];
  } finally {
    session.stop();
  }
}

function libraries(): Outcome {
  const platforms = builtPlatforms();
  return platforms.length === 2
    ? ["ok", "For Windows and Linux."]
    : ["note", `For ${platforms.join() || "no platform"} only. The VSIX and the tarball have both.`];
}

function arma(target: RealTarget, gamePath: string | undefined): Outcome {
  const found = findArma(target, gamePath);
  if (!found) return ["note", "Not found in Steam's libraries. The simulator works without it."];
  return ["ok", `${found.executable}${found.kind === "proton" || found.kind === "flatpak" ? ", through Proton" : ""}`];
}

async function project(folder: string): Promise<Outcome> {
  if (existsSync(folder) && !existsSync(join(folder, PROJECT_FILE))) {
    const found = findIn(new Files(disk), toPath(folder)).map((one) => `the ${one.kind} ${baseName(one.folder)}`);
    return found.length > 0
      ? ["ok", `F5 can run ${found.join(", ")}.`]
      : ["note", `There is no ${PROJECT_FILE} here, and no mission or mod. \`init\` makes a project.`];
  }
  const definition = loadProject(folder);
  const { entries } = await bundlePlugins(definition, false);
  const playable = definition.mission && existsSync(join(definition.mission, "mission.sqm"));
  return [
    playable ? "ok" : "note",
    `${definition.title}: ${entries.length} plugin file(s) build.${playable ? "" : " It has no mission that the game could play."}`,
  ];
}

/** What is right and wrong with this machine's set-up. */
export async function examine(folder: string, gamePath?: string): Promise<Examination[]> {
  const parts: Record<string, () => Outcome | Promise<Outcome>> = {
    Node: nodeOnPath,
    Libraries: libraries,
    Bridge: bridge,
    "Arma 3": () => arma("game", gamePath),
    Server: () => arma("server", undefined),
    Project: () => project(folder),
  };
  const examinations: Examination[] = [];
  for (const [subject, part] of Object.entries(parts)) {
    const [verdict, text] = await Promise.resolve()
      .then(part)
      .catch(({ message }: Error): Outcome => ["problem", message]);
    examinations.push({ subject, verdict, text });
  }
  return examinations;
}
