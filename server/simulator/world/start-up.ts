import type { Code } from "../language/code";
import { withThis } from "../language/flow";
import { Script } from "../language/script";
import type { Value } from "../language/values";
import { NULLS, type Entity } from "./entities";
import { Functions } from "./functions";
import type { Game } from "./game";
import type { Part } from "./world";

/** Scripts get 50 ms of a frame behind a loading screen, instead of 3. */
const LOADING_INSTRUCTIONS = 330_000;
const FRAMES_WITHOUT_PLAYER = 10;
const RESPAWN_TYPES = ["NONE", "BIRD", "INSTANT", "BASE", "GROUP", "SIDE"];

/** Starts one of the mission's event scripts, if it has it. */
export function runEventScript(game: Game, name: string, args: Value): void {
  if (game.files.exists(name)) game.attempt(() => game.spawn(withThis(game.compileFile(name), args)));
}

/** The lobby's choices, which nobody has changed. Single player has none. */
export function setParameters(game: Game): void {
  const parameters = game.configs.mission.child("Params").classes();
  if (!game.isMultiplayer || parameters.length === 0) return;
  game.namespaces.mission.variables.set(
    "paramsarray",
    parameters.map((parameter) => parameter.number("default")),
  );
}

function watchPlayer(game: Game): void {
  const { mission } = game.configs;
  const named = RESPAWN_TYPES.indexOf(mission.text("respawn").toUpperCase());
  const settings = [named < 0 ? mission.number("respawn") : named, mission.number("respawnDelay")];
  const whenPlayer = (event: string, script: string): void =>
    game.events.watch(event, script, (args) => {
      const [unit, other] = args as Value[];
      if (unit === game.world.player) runEventScript(game, script, [unit, other, ...settings]);
    });
  whenPlayer("EntityKilled", "onPlayerKilled.sqf");
  whenPlayer("EntityRespawned", "onPlayerRespawn.sqf");
}

/** What follows the making of a mission's objects. It can take many frames. */
export class StartUp implements Part {
  private game?: Game;
  private joinedLate = false;
  private postInits?: Code[];
  private current?: Script;
  private advancing = false;
  private awaitedPlayer?: { readonly unit: Entity; frames: number };

  /** The `postInit` functions run one after another, so one that waits holds up the rest. */
  runFunctions(game: Game, joinedLate: boolean): void {
    this.game = game;
    this.joinedLate = joinedLate;
    this.postInits = game.part(Functions).runningAt("postInit");
    this.advance(game);
  }

  /** Someone who joins late gets a unit only after loading. */
  runMission(game: Game, joinedLate: boolean): void {
    if (joinedLate) {
      this.awaitedPlayer = { unit: game.world.player, frames: FRAMES_WITHOUT_PLAYER };
      game.world.player = NULLS.object;
    }
    watchPlayer(game);
    this.runFunctions(game, joinedLate);
    if (game.isServer) runEventScript(game, "initServer.sqf", []);
    if (!joinedLate) this.greetPlayer(game);
    runEventScript(game, "init.sqf", []);
  }

  private greetPlayer(game: Game): void {
    if (game.role === "dedicated") return;
    runEventScript(game, "initPlayerLocal.sqf", [game.world.player, this.joinedLate]);
    if (game.isServer) runEventScript(game, "initPlayerServer.sqf", [game.world.player, this.joinedLate]);
  }

  private advance(game: Game): void {
    // A function may run frames itself, with sim_fnc_frames.
    if (this.advancing) return;
    this.advancing = true;
    try {
      while (this.postInits) {
        this.current?.resume(LOADING_INSTRUCTIONS);
        if (this.current?.isNull === false) return;
        const next = this.postInits?.shift();
        this.current = next && new Script(game, withThis(next, ["postInit", this.joinedLate]), "scheduled");
        if (next) continue;
        this.postInits = undefined;
        game.namespaces.mission.variables.set("bis_fnc_init", true);
      }
    } finally {
      this.advancing = false;
    }
  }

  /** The `postInit` function that the others are waiting for. */
  get waiting(): Script | undefined {
    return this.current;
  }

  step(): void {
    const { game, awaitedPlayer } = this;
    if (!game) return;
    if (awaitedPlayer && --awaitedPlayer.frames === 0) {
      game.world.player = awaitedPlayer.unit;
      this.greetPlayer(game);
    }
    this.advance(game);
  }

  end(): void {
    this.game = this.postInits = undefined;
  }
}
