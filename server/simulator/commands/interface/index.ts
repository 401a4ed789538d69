import type { Commands } from "../types";
import { actions } from "./actions";
import { messages } from "./chat";
import { controls } from "./controls";
import { displays } from "./displays";
import { hud } from "./hud";
import { layout } from "./layout";
import { lists } from "./lists";
import { mapControl } from "./map-control";
import { screen } from "./screen";
import { titles } from "./titles";
import { trees } from "./trees";

export const interfaceCommands: readonly Commands[] = [
  actions,
  messages,
  displays,
  titles,
  layout,
  screen,
  ...controls,
  ...lists,
  ...trees,
  ...mapControl,
  ...hud,
];
