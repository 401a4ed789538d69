import { APP_IDS } from "../../disk/steam";
import type { Installation, RealTarget } from "./steam";

export interface Plan {
  readonly target: RealTarget;
  readonly installation: Installation;
  /** The staged mod's folder, which lies in the game's own. */
  readonly modName: string;
  /** The staged mission's folder in `Missions`, with its world. */
  readonly missionName: string;
  readonly mods: readonly string[];
  readonly args: readonly string[];
}

export const SERVER_CONFIG = "server.cfg";
export const PROFILES = "profiles";

/** A private server that starts its mission with nobody on it. */
export const serverConfig = (missionName: string): string => `hostname = "Intercept Events debug session";
BattlEye = 0;
verifySignatures = 0;
loopback = 1;
persistent = 1;
kickDuplicate = 0;
class Missions {
    class Debug {
        template = "${missionName}";
        difficulty = "Regular";
    };
};
`;

export function commandLine({ target, installation, modName, missionName, mods, args }: Plan): {
  program: string;
  args: string[];
} {
  const { kind, executable, folder } = installation;
  const inProton = kind === "proton" || kind === "flatpak";
  const gamePath = (path: string): string =>
    inProton && path.startsWith("/") ? `Z:${path.replaceAll("/", "\\")}` : path;
  const slash = kind === "windows" ? "\\" : "/";
  // A Linux server takes only paths below its own folder, and logs to its console.
  const own =
    target === "server"
      ? [
          `-config=${modName}${slash}${SERVER_CONFIG}`,
          "-autoInit",
          ...(kind === "windows" ? [`-profiles=${folder}\\${modName}\\${PROFILES}`] : []),
        ]
      : // Single quotes, because Windows would put a backslash before double ones. `true` skips the briefing.
        [
          "-skipIntro",
          "-noSplash",
          "-noPause",
          "-window",
          "-world=empty",
          "-showScriptErrors",
          `-init=playMission['','${missionName}',true]`,
        ];
  // The debug mod is first, so that it has the breakpoints before another's preInit runs.
  const loaded = [modName, ...mods.map(gamePath)].map((mod) => `-mod=${mod}`);
  // The game takes a pause of ten seconds for a freeze, and writes dumps.
  const all = [...loaded, "-debug", "-noFreezeCheck", ...own, ...args];
  if (!inProton) return { program: executable, args: all };
  const launch = ["-applaunch", String(APP_IDS.game), "-nolauncher", ...all];
  if (kind === "proton") return { program: "steam", args: launch };
  const granted = mods.filter((mod) => mod.startsWith("/")).map((mod) => `--filesystem=${mod}:ro`);
  return { program: "flatpak", args: ["run", ...granted, "com.valvesoftware.Steam", ...launch] };
}
