import type { Commands } from "../types";
import { actions } from "./actions";
import { camera } from "./camera";
import { messages } from "./chat";
import { controls } from "./controls";
import { displays } from "./displays";
import { effects } from "./effects";
import { engineActions } from "./engine-actions";
import { hud } from "./hud";
import { layout } from "./layout";
import { lists } from "./lists";
import { mapControl } from "./map-control";
import { screen } from "./screen";
import { sound } from "./sound";
import { titles } from "./titles";
import { trees } from "./trees";

export const interfaceCommands: readonly Commands[] = [
  actions,
  engineActions,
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
  ...camera,
  ...effects,
  ...sound,
];
