import type { Value } from "../../language/values";
import type { Entity } from "../../world/entities";
import type { Game } from "../../world/game";
import type { Part, World } from "../../world/world";
import { known } from "../language/config";
import { controlCommands, numbers } from "./addressing";
import { PLACE, stateOf, type Measure } from "./control-state";
import { Transition } from "./transition";

const ANIMATIONS: Partial<Record<Measure, string>> = { fade: "alpha", scale: "scale" };

/** The animations under way, each of which raises `Committed` as it ends. */
class Animations implements Part {
  running: { control: Entity; kind: string; seconds: number; until: number }[] = [];

  constructor(private readonly world: World) {}

  step(): void {
    const { time, events } = this.world.game;
    const ended = this.running.filter(({ until }) => until <= time);
    this.running = this.running.filter(({ until }) => until > time);
    for (const { control, kind, seconds } of ended)
      if (!control.isNull) events.raise(control, "Committed", [control, kind, seconds]);
  }
}

const transitionOf = (control: Entity, measure: Measure): Transition =>
  stateOf(control).measures.get(measure) ?? new Transition(measure === "scale" ? 1 : 0);

export function placeOf(control: Entity, game: Game): number[] {
  const { measures, config } = stateOf(control);
  const unset = PLACE.find((measure) => !measures.has(measure));
  if (unset) known(config.child(unset), game);
  return PLACE.map((measure) => transitionOf(control, measure).at(game.time));
}

function commit(control: Entity, seconds: number, { time, world }: Game): void {
  const { measures, pending } = stateOf(control);
  const kinds = new Set([...pending.keys()].map((measure) => ANIMATIONS[measure] ?? "position"));
  for (const [measure, to] of pending) measures.set(measure, transitionOf(control, measure).towards(to, time, seconds));
  pending.clear();
  if (!control.handlers.has("Committed")) return;
  const animations = world.part(Animations);
  animations.running = animations.running.filter((one) => one.control !== control || !kinds.has(one.kind));
  for (const kind of kinds) animations.running.push({ control, kind, seconds, until: time + seconds });
}

const prepare =
  (measure: Measure) =>
  (control: Entity, value: Value): void =>
    void stateOf(control).pending.set(measure, value as number);

export const layout = controlCommands({
  bare: {
    ctrlPosition: placeOf,
    ctrlMapPosition: placeOf,
    ctrlFade: (control, { time }) => transitionOf(control, "fade").at(time),
    ctrlScale: (control, { time }) => transitionOf(control, "scale").at(time),
    ctrlCommitted: (control, { time }) => [...stateOf(control).measures.values()].every((one) => one.isOver(time)),
  },
  withValue: {
    ctrlSetPositionX: prepare("x"),
    ctrlSetPositionY: prepare("y"),
    ctrlSetPositionW: prepare("w"),
    ctrlSetPositionH: prepare("h"),
    ctrlSetFade: prepare("fade"),
    ctrlSetScale: prepare("scale"),
    ctrlCommit: (control, seconds, game) => commit(control, seconds as number, game),
  },
  withList: {
    ctrlSetPosition: (control, row) =>
      numbers(row.slice(0, 4), 2).forEach((value, index) => prepare(PLACE[index]!)(control, value)),
    ctrlMapSetPosition: (control, row) =>
      numbers(row.slice(0, 4), 0).forEach((value, index) =>
        stateOf(control).measures.set(PLACE[index]!, new Transition(value)),
      ),
  },
});
