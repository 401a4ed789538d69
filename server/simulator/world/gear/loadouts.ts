import type { Config } from "../config/entry";
import type { Entity } from "../entities";
import type { World } from "../world";
import { Loadout } from "./loadout";

/** What each unit carries. One that respawns is a new unit, and starts with the gear of its class. */
export class Loadouts {
  private readonly byUnit = new WeakMap<Entity, Loadout>();

  constructor(private readonly world: World) {}

  /** Anything but a unit carries nothing, whatever it is given. */
  of(unit: Entity): Loadout {
    if (unit.isNull || unit.kind !== "unit") return new Loadout(this.world);
    let loadout = this.byUnit.get(unit);
    if (!loadout) this.byUnit.set(unit, (loadout = Object.assign(this.ofClass(unit.className), { unit })));
    return loadout;
  }

  ofClass(className: string): Loadout {
    const config = this.world.game.configs.game.child("CfgVehicles").child(className);
    return config.child("weapons").isNull ? this.rifleman() : this.ofConfig(config);
  }

  ofConfig(config: Config): Loadout {
    const loadout = new Loadout(this.world);
    const { cargo } = loadout;
    const names = (list: string): string[] => config.list(list).map(String).filter(Boolean);
    const equip = (name: string, guess: "primary" | "item", outcome: string): boolean =>
      loadout.equip(name, cargo.classes.kindOr(name, guess, outcome));
    loadout.putOn("uniform", config.text("uniformClass"));
    loadout.putOn("backpack", config.text("backpack"));
    for (const name of names("linkedItems")) equip(name, "item", "it goes in no slot");
    loadout.store(names("items").map((name) => cargo.make(name, cargo.classes.kindOf(name) ?? "item")));
    loadout.store(names("magazines").map((name) => cargo.magazine(name)));
    for (const name of names("weapons"))
      if (!/^(Throw|Put)$/i.test(name)) equip(name, "primary", "it is taken for a rifle");
    return loadout;
  }

  private rifleman(): Loadout {
    const loadout = new Loadout(this.world);
    const { cargo } = loadout;
    const gear = "U_B_CombatUniform_mcam V_PlateCarrier1_rgr H_HelmetB ItemMap ItemCompass ItemWatch ItemRadio";
    for (const name of gear.split(" ")) loadout.equip(name, cargo.classes.kindOf(name));
    loadout.arm("primary", { ...cargo.weapon("arifle_MX_F"), loaded: [cargo.magazine("30Rnd_65x39_caseless_mag")] });
    loadout.guessed = true;
    return loadout;
  }
}
