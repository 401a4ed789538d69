import { ScriptError, type Value } from "./language/values";
import { changeScenario, openEditor, startPreview } from "./world/editor";
import { Entity } from "./world/entities";
import type { Game } from "./world/game";
import { leave, leaveBriefing, restartMission, showMenuScene } from "./world/mission";
import { Saves } from "./world/saves";
import { Stage } from "./world/stage";

/** What a move needs, as the end of a sentence and as a test. */
type Condition = readonly [text: string, holds: (game: Game, stage: Stage) => boolean];

const ANYWHERE: Condition = ["", () => true];
const WITH_INTERFACE: Condition = ["a machine with an interface", ({ hasInterface }) => hasInterface];
const IN_EDITOR: Condition = ["the editor to be open", (_game, { scene }) => scene === "editor"];
const IN_SINGLE_PLAYER: Condition = [
  "a running mission in single player",
  ({ isMultiplayer }, { scene }) => scene === "mission" && !isMultiplayer,
];

function toMission(game: Game): void {
  if (game.part(Stage).scene === "briefing") leaveBriefing(game);
  else restartMission(game);
}

function toEditor(game: Game): void {
  if (game.part(Stage).preview) changeScenario(game, "OnMissionPreviewEnd");
  else openEditor(game);
}

const MOVES = {
  menu: [WITH_INTERFACE, (game) => showMenuScene(game)],
  lobby: [ANYWHERE, leave],
  briefing: [ANYWHERE, (game) => restartMission(game, { briefing: true })],
  mission: [ANYWHERE, toMission],
  joinedLate: [
    ["the role of a client or a headless client", ({ isServer }) => !isServer],
    (game) => restartMission(game, { joinedLate: true }),
  ],
  resumed: [IN_SINGLE_PLAYER, (game) => game.part(Saves).leaveAndResume(false)],
  resumedAfterRestart: [IN_SINGLE_PLAYER, (game) => game.part(Saves).leaveAndResume(true)],
  editor: [WITH_INTERFACE, toEditor],
  newScenario: [IN_EDITOR, (game) => changeScenario(game, "OnMissionNew")],
  loadedScenario: [IN_EDITOR, (game) => changeScenario(game, "OnMissionLoad")],
  newTerrain: [IN_EDITOR, (game) => changeScenario(game, "OnTerrainNew")],
  preview: [IN_EDITOR, startPreview],
} satisfies Record<string, readonly [Condition, (game: Game) => void]>;

/** Takes the game to one of its states, by the way that a player would go. */
export function goTo(game: Game, state: string): void {
  const [, move] = Object.entries(MOVES).find(([name]) => name.toLowerCase() === state.toLowerCase()) ?? [];
  if (!move) throw new ScriptError(`sim_fnc_goTo: "${state}" is not one of ${Object.keys(MOVES).join(", ")}`);
  const [[needs, holds], go] = move;
  if (!holds(game, game.part(Stage))) throw new ScriptError(`sim_fnc_goTo: "${state}" needs ${needs}`);
  go(game);
}

/** As the team switch dialog does it. `selectPlayer` raises no event. */
export function switchTeam({ world, events }: Game, unit: Value): void {
  if (!(unit instanceof Entity) || unit.kind !== "unit" || !unit.alive)
    throw new ScriptError("sim_fnc_teamSwitch takes a living unit");
  const previous = world.player;
  world.player = unit;
  events.raise("mission", "TeamSwitch", [previous, unit]);
}
