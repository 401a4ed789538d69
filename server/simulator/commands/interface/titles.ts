import { expect, expectArray, lower, type Value } from "../../language/values";
import { CANCELLED, closeDisplay } from "../../world/displays";
import type { Entity } from "../../world/entities";
import type { Game } from "../../world/game";
import type { Part, World } from "../../world/world";
import { numberIn } from "../language/config";
import type { Binary, Commands, Unary } from "../types";
import { buildDisplay, classIn, mayExist, noteIfEmpty } from "./building";

/** Where the `title` commands draw, apart from every cut layer. */
const TITLE_LAYER = -1;

class Layers implements Part {
  readonly names = [""];
  readonly showing = new Map<number, { readonly display: Entity; until: number }>();

  constructor(private readonly world: World) {}

  numberOf(layer: number | string): number {
    if (typeof layer === "number") return Math.max(0, Math.round(layer));
    const index = this.names.findIndex((name) => lower(name) === lower(layer));
    return index < 0 ? this.names.push(layer) - 1 : index;
  }

  clear(layer: number): void {
    const shown = this.showing.get(layer);
    this.showing.delete(layer);
    if (shown) closeDisplay(this.world, shown.display, CANCELLED);
  }

  step(): void {
    for (const [layer, { until }] of [...this.showing]) if (until <= this.world.game.time) this.clear(layer);
  }
}

type Effect = (layer: number, operand: Value, game: Game) => void;

const showResource: Effect = (layer, row, game) => {
  const name = expect(expectArray(row, 1)[0], "string");
  if (!game.hasInterface) return;
  const layers = game.world.part(Layers);
  const config = classIn([game.configs.mission.child("RscTitles")], name, game.configs.game.child("RscTitles"));
  if (lower(name) === "default" && !config.isClass) return layers.clear(layer);
  if (!mayExist(config)) return game.log(`Warning Message: Resource title ${name} not found`);
  layers.clear(layer);
  noteIfEmpty(config, name, game);
  const seconds = (key: string, fallback: number): number =>
    config.child(key).isNull ? fallback : numberIn(config.child(key), game);
  const until = game.time + seconds("fadeIn", 1) + seconds("duration", Infinity) + seconds("fadeOut", 1);
  layers.showing.set(layer, { display: buildDisplay(config, name, "title", game), until });
};

/** A text or an object takes the place of the layer's resource. */
const replace: Effect = (layer, _row, game) => game.world.part(Layers).clear(layer);

const fadeOut: Effect = (layer, seconds, game) => {
  const shown = game.world.part(Layers).showing.get(layer);
  if (shown) shown.until = Math.min(shown.until, game.time + expect(seconds, "number"));
};

const on =
  (layer: number, effect: Effect): Unary =>
  (operand: Value, { game }) =>
    effect(layer, operand, game);

const onGiven =
  (effect: Effect): Binary =>
  (layer: number | string, operand: Value, { game }) => {
    const number = game.world.part(Layers).numberOf(layer);
    effect(number, operand, game);
    return typeof layer === "string" ? number : undefined;
  };

export const titles: Commands = {
  nular: { allCutLayers: ({ game }) => [...game.world.part(Layers).names] },
  unary: {
    cutRsc: on(0, showResource),
    cutText: on(0, replace),
    cutObj: on(0, replace),
    titleCut: on(0, replace),
    titleRsc: on(TITLE_LAYER, showResource),
    titleText: on(TITLE_LAYER, replace),
    titleObj: on(TITLE_LAYER, replace),
    titleFadeOut: on(TITLE_LAYER, fadeOut),
    preloadTitleRsc: () => true,
    preloadTitleObj: () => true,
  },
  binary: {
    cutRsc: onGiven(showResource),
    cutText: onGiven(replace),
    cutObj: onGiven(replace),
    cutFadeOut: onGiven(fadeOut),
  },
};
