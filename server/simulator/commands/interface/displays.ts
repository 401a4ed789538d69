import { expect, expectArray, showBare, type Value } from "../../language/values";
import { closeDisplay, openDisplay } from "../../world/displays";
import { Entity, NULLS } from "../../world/entities";
import { entity, propertyCommands } from "../entities";
import type { Commands, Script } from "../types";

export const controlProperties = propertyCommands([
  ["text", "", "ctrlText", "ctrlSetText"],
  ["shown", true, "ctrlShown", "ctrlShow"],
  ["enabled", true, "ctrlEnabled", "ctrlEnable"],
]);

const print = (text: Value, { game }: Script): void => game.log(showBare(text));
const chat = (_speaker: Value, text: Value, script: Script): void => print(text, script);

const createDisplay = (parent: Entity, className: string, { game }: Script): Entity =>
  parent.isNull ? NULLS.display : openDisplay(game.world, className, -1, parent);

export const userInterface: Commands = {
  nular: {
    displayNull: () => NULLS.display,
    controlNull: () => NULLS.control,
    allDisplays: ({ game }) => game.world.ofKind("display"),
  },
  unary: {
    findDisplay: (idd: Value, { game }) =>
      game.world.ofKind("display").find(({ number }) => number === idd) ?? NULLS.display,
    allControls: (display: Entity, { game }) => game.world.childrenOf(display).filter(({ kind }) => kind === "control"),
    ctrlParent: (control: Entity) => control.parent ?? NULLS.display,
    ctrlIDC: (control: Entity) => control.number,
    ctrlIDD: (display: Entity) => display.number,
    ctrlClassName: (control: Entity) => control.className,
    ctrlDelete: (control: Entity, { game }) => !control.isNull && (game.world.delete(control), true),
    systemChat: print,
    hint: print,
    hintSilent: print,
  },
  binary: {
    createDisplay,
    closeDisplay: (display: Entity, exitCode: number, { game }) => closeDisplay(game.world, display, exitCode),
    ctrlCreate(display: Value, row: Value[], { game }) {
      const [className, idc] = expectArray(row, 2);
      return entity(display).isNull
        ? NULLS.control
        : game.world.add(new Entity("control", showBare(className), expect(idc, "number")), entity(display));
    },
    displayCtrl: (display: Entity, idc: number, { game }) =>
      game.world.childrenOf(display).find(({ kind, number }) => kind === "control" && number === idc) ?? NULLS.control,
    sideChat: chat,
    globalChat: chat,
    groupChat: chat,
  },
};
