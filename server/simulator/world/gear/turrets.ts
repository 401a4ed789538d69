import type { Config } from "../config/entry";
import type { Entity } from "../entities";
import type { World } from "../world";
import { Cargo, type Magazine } from "./cargo";

export interface Armament {
  readonly path: readonly number[];
  weapons: string[];
  magazines: Magazine[];
  selected?: string;
}

const DRIVER = [-1];

/** The weapons and magazines of vehicles, by turret. */
export class Armaments {
  private readonly byVehicle = new WeakMap<Entity, Armament[]>();

  constructor(private readonly world: World) {}

  private configOf({ className }: Entity): Config {
    return this.world.part(Cargo).classes.config("CfgVehicles", className);
  }

  private read(config: Config, path: readonly number[]): Armament[] {
    const magazines = config.list("magazines").map((name) => this.world.part(Cargo).magazine(String(name)));
    const turrets = config.child("Turrets").classes();
    return [
      { path, weapons: config.list("weapons").map(String), magazines },
      ...turrets.flatMap((turret, index) => this.read(turret, path === DRIVER ? [index] : [...path, index])),
    ];
  }

  /** As its class comes. */
  initial(vehicle: Entity): Armament[] {
    return this.read(this.configOf(vehicle), DRIVER);
  }

  all(vehicle: Entity): Armament[] {
    if (vehicle.isNull || vehicle.kind !== "vehicle") return [];
    return this.byVehicle.get(vehicle) ?? this.byVehicle.set(vehicle, this.initial(vehicle)).get(vehicle)!;
  }

  /** A turret that no config has is taken to be there. */
  at(vehicle: Entity, path: readonly number[]): Armament {
    const all = this.all(vehicle);
    const found = all.find((turret) => String(turret.path) === String(path));
    return found ?? all[all.push({ path, weapons: [], magazines: [] }) - 1]!;
  }

  /** What commands without a turret path mean: the first turret, or else the driver's. */
  main(vehicle: Entity): Armament {
    return this.all(vehicle)[1] ?? this.at(vehicle, DRIVER);
  }

  /** Before a script reads them. */
  warnIfUnknown(vehicle: Entity): void {
    const { className, kind, isNull } = vehicle;
    const config = this.configOf(vehicle);
    if (isNull || kind !== "vehicle" || config.child("Turrets").isClass || !config.child("weapons").isNull) return;
    this.world.game.gaps.assume(
      `the weapons of ${className}`,
      `no loaded config has the weapons of ${className}, so it starts with none`,
    );
  }
}
