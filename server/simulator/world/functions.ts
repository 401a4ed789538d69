import { functionOf } from "../../analysis/config/function-rule";
import { builtIn, Code } from "../language/code";
import { compile } from "../language/compiler";
import { runWith } from "../language/flow";
import type { Namespace } from "../language/values";
import type { Config } from "./config/entry";
import { Entity } from "./entities";
import type { Game } from "./game";
import { GAME_FUNCTIONS } from "./game-functions";
import { Machines } from "./state-machines";

export type Stage = "preStart" | "preInit" | "postInit";

interface LibraryFunction {
  readonly key: string;
  readonly code: Code;
  readonly entry: Config;
}

let compiled: [key: string, code: Code][] | undefined;

const gameFunctions = (): NonNullable<typeof compiled> =>
  (compiled ??= Object.entries(GAME_FUNCTIONS).map(([name, text]) => {
    const { program } = compile({ text, isBuiltIn: true }, (message) => {
      throw new Error(`BIS_fnc_${name}: ${message}`);
    });
    return [`bis_fnc_${name.toLowerCase()}`, new Code(program, true)];
  }));

/** The functions of `CfgFunctions`: the addons', compiled once, and the mission's. */
export class Functions {
  private ofAddons: LibraryFunction[] = [];
  private ofMission: LibraryFunction[] = [];

  constructor(private readonly game: Game) {}

  private compile(name: string, path: string, entry: Config): Code | undefined {
    const { game } = this;
    if (/\.fsm$/i.test(path)) return builtIn((args) => game.world.part(Machines).start(game, path, args));
    const code = game.attempt(() => game.compileFile(path));
    if (!code) return undefined;
    if (entry.number("headerType") < 0) return new Code(code.program, true);
    return new Code({ ...code.program, functionName: name }, true);
  }

  private declaredIn(root: Config): LibraryFunction[] {
    return root
      .child("CfgFunctions")
      .classes()
      .flatMap((tag) =>
        tag.classes().flatMap((category) => category.classes().map((entry) => ({ tag, category, entry }))),
      )
      .flatMap(({ tag, category, entry }) => {
        const { name, path } = functionOf(tag, category, entry);
        const key = name.toLowerCase();
        const code = this.game.builtIns.get(key) ?? this.compile(name, path, entry);
        return code ? { key, code, entry } : [];
      });
  }

  private define({ variables }: Namespace, functions: readonly LibraryFunction[]): void {
    if (!this.game.configs.complete) for (const [key, code] of gameFunctions()) variables.set(key, code);
    // A function is final, so the first of a name stays.
    for (const { key, code } of functions.toReversed()) variables.set(key, code);
    for (const [key, code] of this.game.builtIns) variables.set(key, code);
  }

  /** As the game starts. Their `preStart` sees them in `missionNamespace` too. */
  compileAddons(): void {
    const { ui, mission } = this.game.namespaces;
    this.ofAddons = this.declaredIn(this.game.configs.game);
    for (const namespace of [ui, mission]) this.define(namespace, this.ofAddons);
    for (const code of this.runningAt("preStart"))
      this.game.run(runWith(code, { namespace: ui }, new Map([["_this", ["preStart"]]])));
    mission.variables.clear();
  }

  /** As a mission starts, or the editor. */
  compileMission(): void {
    this.ofMission = this.declaredIn(this.game.configs.mission);
    this.define(this.game.namespaces.mission, [...this.ofAddons, ...this.ofMission]);
    // The library's own logic, which mods wait for. It is not among the world's objects.
    this.game.namespaces.mission.variables.set("bis_functions_mainscope", new Entity("effect", "Logic", 0));
  }

  runningAt(stage: Stage): Code[] {
    return [...this.ofAddons, ...this.ofMission].filter(({ entry }) => entry.number(stage) > 0).map(({ code }) => code);
  }
}
