import { expect, expectArray, type Value } from "../../language/values";
import { Config } from "../../world/config/entry";
import { CANCELLED, destroyControl, Displays, MISSION_DISPLAY } from "../../world/displays";
import { Entity, NULLS } from "../../world/entities";
import type { Game } from "../../world/game";
import type { Commands } from "../types";
import { addressed, controlIn } from "./addressing";
import { buildControl, buildDisplay, classIn, mayExist, noteIfEmpty } from "./building";
import { controlsIn, stateOf } from "./control-state";

const displaysOf = ({ world }: Game): Displays => world.part(Displays);
const stack = (game: Game): Entity[] => displaysOf(game).inRole("display", "dialog");
const findDisplay = (idd: Value, game: Game): Entity | undefined => stack(game).find(({ number }) => number === idd);
const displayClass = (name: string, { configs }: Game): Config => classIn([configs.mission], name, configs.game);

function createDialog(name: string, game: Game): Entity {
  if (!game.hasInterface) return NULLS.display;
  const config = displayClass(name, game);
  if (!mayExist(config)) {
    game.log(`Warning Message: Resource ${name} not found`);
    return NULLS.display;
  }
  noteIfEmpty(config, name, game);
  const parent = displaysOf(game).activeDialog ?? findDisplay(MISSION_DISPLAY, game);
  return buildDisplay(config, name, "dialog", game, parent);
}

function createDisplay(parent: Entity, name: string, game: Game): Entity {
  if (parent.isNull) return NULLS.display;
  const config = displayClass(name, game);
  noteIfEmpty(config, name, game);
  return buildDisplay(config, name, "display", game, parent);
}

function ctrlCreate(display: Entity, row: Value[], game: Game): Entity {
  const [named, idc, around] = expectArray(row, 2);
  const { mission, game: addons } = game.configs;
  const name = named instanceof Config ? named.name : expect(named, "string");
  const config = named instanceof Config ? named : classIn([addons, mission], name, addons);
  const group = around instanceof Entity && !around.isNull && around.parent === display ? around : undefined;
  // An idc of 0 stands for the class's own.
  const placing = { display, group, idc: expect(idc, "number") || (config.child("idc").isNull ? 0 : undefined) };
  if (display.isNull) return NULLS.control;
  if (!mayExist(config)) game.gaps.assume(name, `No loaded config has the control ${name}, so it is made blank`);
  const control = buildControl(config, name, placing, game);
  stateOf(control).deletable = true;
  return control;
}

function ctrlDelete(control: Entity, game: Game): boolean {
  if (!stateOf(control).deletable) return false;
  for (const one of [...controlsIn(control, game), control]) destroyControl(game.world, one, CANCELLED);
  return true;
}

const parentOf = (child: Entity): Entity => (child.isNull ? undefined : child.parent) ?? NULLS.display;

export const displays: Commands = {
  nular: {
    displayNull: () => NULLS.display,
    controlNull: () => NULLS.control,
    allDisplays: ({ game }) => stack(game),
    dialog: ({ game }) => displaysOf(game).inRole("dialog").length > 0,
  },
  unary: {
    createDialog: (asked: string | Value[], { game }) =>
      Array.isArray(asked) ? createDialog(expect(asked[0], "string"), game) : !createDialog(asked, game).isNull,
    closeDialog: (exitCode: number, { game }) =>
      displaysOf(game).leave(displaysOf(game).activeDialog ?? NULLS.display, exitCode),
    findDisplay: (idd: Value, { game }) => findDisplay(idd, game) ?? NULLS.display,
    displayCtrl: (idc: number, { game }) => addressed(idc, game),
    displayParent: parentOf,
    displayChild: (display: Entity, { game }) =>
      stack(game).findLast(({ parent }) => parent === display) ?? NULLS.display,
    allControls: (owner: Entity, { game }) => controlsIn(owner, game),
    ctrlParent: parentOf,
    ctrlParentControlsGroup: (control: Entity) => stateOf(control).group ?? NULLS.control,
    ctrlIDC: (control: Entity) => (control.isNull ? -1 : control.number),
    ctrlIDD: (display: Entity) => (display.isNull ? -1 : display.number),
    ctrlClassName: (control: Entity) => (control.isNull ? "" : control.className),
    ctrlDelete: (control: Entity, { game }) => ctrlDelete(control, game),
  },
  binary: {
    createDisplay: (parent: Entity, name: string, { game }) => createDisplay(parent, name, game),
    closeDisplay: (display: Entity, exitCode: number, { game }) => displaysOf(game).leave(display, exitCode),
    ctrlCreate: (display: Entity, row: Value[], { game }) => ctrlCreate(display, row, game),
    displayCtrl: (display: Entity, idc: number, { game }) => controlIn(display, idc, game),
    controlsGroupCtrl: (group: Entity, idc: number, { game }) => controlIn(group, idc, game),
  },
};
