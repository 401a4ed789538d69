import { parseConfig } from "../../../syntax/config/parser";
import type { ConfigClass } from "../../../syntax/config/tree";
import { Config } from "./entry";
import { GAME_CLASSES } from "./game-classes";
import { GAME_SETTINGS, isGameClass } from "./game-settings";
import { isGameAddon, patchesOf, type AddonConfig } from "./load-order";
import { merge } from "./merge";

/** An addon that every installation has, so one that is loaded means that the game's own are. */
const GAME_DATA = "a3_data_f";

let outline: ConfigClass | undefined;

/** The configs that scripts can read. */
export class Configs {
  readonly game = new Config("bin\\config.bin");
  /** The mission's description.ext. */
  mission = new Config("description.ext");
  /** Whether the game's own addons are among those loaded. */
  complete = false;

  /** Takes them in their load order. */
  loadAddons(addons: readonly AddonConfig[]): void {
    this.complete = addons.some((addon) => patchesOf(addon).some(({ name }) => name.key === GAME_DATA));
    if (!this.complete) merge(this.game, (outline ??= parseConfig(GAME_CLASSES + GAME_SETTINGS)), { partial: true });
    for (const addon of addons)
      merge(this.game, addon.root, { source: { addon: patchesOf(addon)[0]?.name.text ?? "", mod: addon.mod } });
    if (this.complete) return;
    this.game.mayLack = isGameClass;
    for (const [key, entry] of this.game.entries) if (isGameClass(key)) entry.mayLack = () => true;
    this.game.child("CfgPatches").mayLack = isGameAddon;
  }

  loadMission(description: ConfigClass | undefined): void {
    this.mission = new Config("description.ext");
    if (description) merge(this.mission, description, { importsFrom: this.game });
  }
}
