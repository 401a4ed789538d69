import { existsSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import {
  window,
  workspace,
  type DebugConfiguration,
  type DebugConfigurationProvider,
  type Uri,
  type WorkspaceFolder,
} from "vscode";
import { DEBUG_TYPE, STARTS_INSPECTOR } from "../server/debug/extensions";
import { checkAttributes, OPEN_FILE, type LaunchAttributes } from "../server/debug/launch/attributes";
import { findArma } from "../server/debug/launch/steam";
import { SETTINGS_SECTION } from "../server/lsp/protocol";

type Configuration = DebugConfiguration & LaunchAttributes;

const SCENARIO = "test/scenario.sqf";
const NAMES = { game: "Arma 3", server: "Dedicated server", simulator: "Simulator" };
const KINDS = { project: "plugin project", mission: "mission", mod: "mod" };

/** For the list in the Run view, where there need be no launch.json. */
export const offeredConfigurations = (): DebugConfiguration[] =>
  Object.entries(NAMES).map(([target, name]) => ({ type: DEBUG_TYPE, request: "launch", name, target }));

/** The active editor may be an output channel or a preprocessed view, with the file beside it. */
const openFile = (): Uri | undefined =>
  [window.activeTextEditor, ...window.visibleTextEditors].find((one) => one?.document.uri.scheme === "file")?.document
    .uri;

function withDefaults(folder: WorkspaceFolder | undefined, given: DebugConfiguration): Configuration {
  const open = openFile();
  const home = folder ?? (open ? workspace.getWorkspaceFolder(open) : workspace.workspaceFolders?.[0]);
  const defaults = { type: DEBUG_TYPE, request: "launch", name: NAMES.game, target: "game", project: home?.uri.fsPath };
  return { ...defaults, ...given, [OPEN_FILE]: open?.fsPath, [STARTS_INSPECTOR]: true };
}

/** Asks until it is clear what to run. Gives nothing if the user will not say. */
async function decide(given: Configuration): Promise<{ configuration: Configuration; folder: string } | undefined> {
  const { select, Undecided } = await import("../server/debug/launch/selection");
  try {
    const { base, project } = select(given);
    return { configuration: { ...given, project: base }, folder: project.folder };
  } catch (error) {
    if (!(error instanceof Undecided)) {
      // The task may make what is missing now, and the adapter looks again after it.
      if (given.preLaunchTask && given.project) return { configuration: given, folder: given.project };
      throw error;
    }
    const { attribute, choices, base } = error;
    const items = choices.map(({ kind, folder }) => ({
      label: basename(folder),
      description: `${KINDS[kind]} in ${relative(base, join(folder, "..")) || basename(base)}`,
      path: resolve(folder),
    }));
    const placeHolder = attribute === "mission" ? "Which mission do you want to run?" : "What do you want to run?";
    const picked = await window.showQuickPick(items, { placeHolder, matchOnDescription: true });
    // As the open file, a mod keeps the missions and mods beside it in view.
    return picked && decide({ ...given, [attribute === "mission" ? "mission" : OPEN_FILE]: picked.path });
  }
}

async function withGame(configuration: Configuration, folder: string): Promise<Configuration | undefined> {
  const { target } = configuration;
  if (target !== "game" && target !== "server") return configuration;
  const setting = workspace
    .getConfiguration(SETTINGS_SECTION)
    .get<string>(target === "game" ? "gamePath" : "serverPath");
  const gamePath = configuration.gamePath || setting || undefined;
  if (gamePath || findArma(target)) return { ...configuration, gamePath };
  const message = `${target === "game" ? "Arma 3" : "The Arma 3 server"} was not found. Set its folder in the settings, or try the project in the simulator.`;
  if (!(await window.showWarningMessage(message, "Use the simulator"))) return undefined;
  const scenario = configuration.script ? undefined : [join(folder, SCENARIO)].find(existsSync);
  // A project's scenario is written for a player.
  const role = configuration.role ?? (target === "server" && !scenario ? "dedicated" : undefined);
  return {
    ...configuration,
    name: NAMES.simulator,
    target: "simulator",
    script: scenario ?? configuration.script,
    role,
  };
}

export const configurationProvider: DebugConfigurationProvider = {
  resolveDebugConfiguration: withDefaults,
  async resolveDebugConfigurationWithSubstitutedVariables(_folder, given: Configuration) {
    if (given.request !== "launch") return given;
    checkAttributes(given);
    if (!given.project && !given[OPEN_FILE]) throw new Error("Open a mission or a mod first, or a file of one.");
    const decided = await decide(given);
    return decided && withGame(decided.configuration, decided.folder);
  },
};
