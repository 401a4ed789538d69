import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { arch, release, tmpdir, type } from "node:os";
import { join } from "node:path";
import { version } from "../../package.json";
import { Debuggee } from "../debug/debuggee";
import type { LaunchAttributes } from "../debug/launch/attributes";
import { GameRun } from "../debug/launch/run";
import { select } from "../debug/launch/selection";
import { findArma } from "../debug/launch/steam";
import { shipped } from "../installation";
import { buildMod } from "../project/build";

const LIMIT_MILLISECONDS = 300_000;
const MOST_LOG_LINES = 60;
const NOT_TESTED =
  "the scene behind the main menu, the briefing, respawn, joining late, loading a save, the Eden editor, a mission's end, and MP handlers on other machines; on a server also displays and music";
/** The length of the line of tildes that plugin.js logs. */
const LONG_LINE = 3000;

/** Starts the self-test's mission, and gives a function that ends it. */
async function launch(
  folder: string,
  options: LaunchAttributes,
  onLine: (line: string) => void,
  onEnd: (how: string) => void,
): Promise<() => Promise<void>> {
  const kind = options.target === "game" ? findArma("game", options.gamePath)?.kind : undefined;
  if (kind === "proton" || kind === "flatpak") {
    // A game under Proton cannot start this machine's Node, so it joins a host as in a debug session.
    const debuggee = new Debuggee(
      { ...options, project: folder },
      { notice() {}, gameLine: onLine, say: onLine, ended: () => onEnd("The game ended.") },
    );
    await debuggee
      .prepare()
      .then(() => debuggee.agent!.ask("start", { waitForDebugger: false }))
      .catch(async (error: unknown) => {
        await debuggee.stop();
        throw error;
      });
    debuggee.start(() => {}).catch(({ message }: Error) => onEnd(message));
    return () => debuggee.stop();
  }
  const selection = select({ ...options, project: folder });
  const run = new GameRun(selection, options);
  const { folders } = run;
  const stop = (): Promise<void> => run.end().then(() => void folders.remove());
  try {
    await buildMod(selection.project, folders.modFolder, {
      platforms: run.platforms,
      bridge: { node: process.execPath },
    });
    cpSync(folders.mission!.from, folders.mission!.to, { recursive: true });
    folders.completeMission();
    await run.start(onLine, (how) => onEnd(`The game ${how}.`));
  } catch (error) {
    await stop();
    throw error;
  }
  return stop;
}

function reportOf(
  target: string,
  lines: readonly string[],
  cutShort: string | undefined,
): { report: string; passed: boolean } {
  const rows = lines.flatMap((line) => (line.includes("SELFTEST|") ? [line.split("SELFTEST|")[1]!.split("|")] : []));
  const of = (kind: string): string[][] => rows.filter(([first]) => first === kind).map((row) => row.slice(1));
  const checks = of("check");
  const tildes = lines.flatMap((line) => line.match(/~{10,}/g) ?? []).join("").length;
  if (of("bridge").length > 0 && !cutShort)
    checks.push([String(tildes === LONG_LINE), "false", "a plugin's long line reaches the log whole"]);
  const failed = checks.filter(([holds]) => holds !== "true").length;
  const costs = of("cost");
  const empty = Number(costs[1]?.[0]);
  const report = [
    "# Intercept Events self-test",
    "",
    `${cutShort ? `**Did not finish.** ${cutShort} ` : ""}${checks.length - failed} of ${checks.length} assumptions hold${target === "simulator" ? " in the simulator, which says nothing of the real game" : ""}.`,
    "",
    `- Intercept Events ${version}, Node ${process.version}, ${type()} ${release()} ${arch()}`,
    `- Target: ${target}; ${of("game")[0]?.[0] ?? "no version reported"}`,
    `- Bridge: ${of("bridge")[0]?.[0] ?? "not connected"}`,
    `- Not tested: ${NOT_TESTED}`,
    "",
    "| Result | Assumption | Documented |\n|---|---|---|",
    ...checks.map(
      ([holds, confirmed, text]) =>
        `| ${holds === "true" ? "ok" : "**FAILED**"} | ${text} | ${confirmed === "true" ? "yes" : "no"} |`,
    ),
    "",
    "| Creating and deleting a group, with | µs | More than an empty handler |\n|---|--:|--:|",
    ...costs.map(
      ([cost, text], index) => `| ${text} | ${cost} | ${index > 1 ? (Number(cost) - empty).toFixed(1) : ""} |`,
    ),
    "",
    "The log's lines about errors and extensions:\n",
    ...lines
      .filter((line) => !/SELFTEST\||~{10}/.test(line) && /error|extension|intercept_events/i.test(line))
      .slice(-MOST_LOG_LINES)
      .map((line) => `    ${line}`),
    "",
  ];
  return { report: report.join("\n"), passed: !cutShort && failed === 0 };
}

/** Tests what the bridge assumes of the engine, in a mission of its own. */
export async function runSelfTest(
  options: LaunchAttributes & { readonly target: string },
): Promise<{ report: string; passed: boolean }> {
  const folder = mkdtempSync(join(tmpdir(), "intercept-events-"));
  const lines: string[] = [];
  let finish!: (cutShort?: string) => void;
  const finished = new Promise<string | undefined>((resolve) => (finish = resolve));
  const timer = setTimeout(finish, LIMIT_MILLISECONDS, "The mission did not finish within five minutes.");
  const interrupted = (): void => finish("It was interrupted.");
  process.once("SIGINT", interrupted);
  try {
    cpSync(shipped("dist", "self-test"), folder, { recursive: true });
    cpSync(shipped("dist", "template", "mission.VR", "mission.sqm"), join(folder, "self_test.VR", "mission.sqm"));
    const stop = await launch(
      folder,
      options,
      (line) => (lines.push(line), line.includes("SELFTEST|done") && finish()),
      finish,
    );
    const cutShort = await finished;
    await stop();
    return reportOf(options.target, lines, cutShort);
  } finally {
    clearTimeout(timer);
    process.off("SIGINT", interrupted);
    rmSync(folder, { recursive: true, force: true });
  }
}
