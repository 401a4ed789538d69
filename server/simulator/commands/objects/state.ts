import { expect, expectArray, lower, type Value } from "../../language/values";
import { NULLS, SIDES, type Entity } from "../../world/entities";
import { syncedTo, synchronize } from "../../world/synchronization";
import { entity, ORIGIN, propertyCommands } from "../entities";
import { known } from "../language/config";
import type { Commands, Script } from "../types";
import { configOf } from "./classes";
import { each, entitiesIn, recorded } from "./operands";

export const objectProperties = propertyCommands([
  ["varName", "", "vehicleVarName", "setVehicleVarName"],
  ["damageAllowed", true, "isDamageAllowed", "allowDamage allowDammage"],
  ["hidden", false, "isObjectHidden", "hideObject hideObjectGlobal"],
  ["simulated", true, "simulationEnabled", "enableSimulation enableSimulationGlobal"],
  ["dynamicSimulation", false, "dynamicSimulationEnabled", "enableDynamicSimulation"],
  ["wakesOthers", true, "canTriggerDynamicSimulation", "triggerDynamicSimulation"],
  ["engine", false, "isEngineOn"],
  ["simple", false, "isSimpleObject"],
  ["mine", false, "mineActive"],
  ["description", "", "roleDescription"],
  ["scale", 1, "getObjectScale", "setObjectScale"],
  ["plate", "", "getPlateNumber", "setPlateNumber"],
  ["burning", false, "inflamed", "inflame"],
  ["flagTexture", "", "flagTexture", "setFlagTexture"],
  ["forcedFlag", "", "getForcedFlagTexture", "forceFlagTexture"],
  ["flagPhase", 1, "flagAnimationPhase", "setFlagAnimationPhase"],
  ["flagSide", SIDES.sideUnknown, "flagSide", "setFlagSide"],
  ["flagOwner", NULLS.object, "flagOwner", "setFlagOwner"],
  ["forcedSpeed", -1, "getForcedSpeed", "forceSpeed"],
  ["fuelUse", 1, "getFuelConsumptionCoef", "setFuelConsumptionCoef"],
  ["crewStays", false, "isAllowedCrewInImmobile", "allowCrewInImmobile"],
  ["copilot", true, "isCopilotEnabled", "enableCopilot"],
  ["spin", ORIGIN, "angularVelocity", "setAngularVelocity"],
  ["brakesOff", false, "brakesDisabled", "disableBrakes"],
  ["takesRopes", true, "ropeAttachEnabled", "enableRopeAttach"],
  ["takesVehicles", true, "vehicleCargoEnabled", "enableVehicleCargo"],
  ["slingLoad", NULLS.object, "getSlingLoad"],
  ["carrier", NULLS.object, "isVehicleCargo"],
  ["towedBy", NULLS.object, "getTowParent", "setTowParent"],
]);

export const unseenEffects = recorded({
  unary: "hideBody addToRemainsCollector removeFromRemainsCollector removeAllOwnedMines deleteCenter",
  binary: `disableCollisionWith enableCollisionWith addForce addTorque awake setCenterOfMass setPhysicsCollisionFlag
    hideSelection setVehicleTIPars addOwnedMine removeOwnedMine revealMine animateBay animatePylon enablePersonTurret`,
});

const fuelOf = ({ isNull, properties }: Entity): number =>
  isNull ? 0 : ((properties.get("fuel") as number | undefined) ?? 1);

function setFuel(vehicle: Entity, amount: number, { game }: Script): void {
  const had = fuelOf(vehicle) > 0;
  vehicle.properties.set("fuel", Math.min(1, Math.max(0, amount)));
  if (had !== fuelOf(vehicle) > 0) game.events.raise(vehicle, "Fuel", [vehicle, !had]);
}

function engineOn(vehicle: Entity, on: boolean, { game }: Script): void {
  if ((vehicle.properties.get("engine") ?? false) === on) return;
  vehicle.properties.set("engine", on);
  game.events.raise(vehicle, "Engine", [vehicle, on]);
}

/** The config's list of textures or materials, with what scripts put over it. */
function surfacesOf(object: Entity, list: string, script: Script): Value[] {
  const entry = known(configOf(object, script).child(list), script.game);
  const own = (object.properties.get(list) as Value[] | undefined) ?? [];
  const original = Array.isArray(entry.content) ? entry.content : [];
  return Array.from(
    { length: Math.max(own.length, original.length) },
    (_none, index) => own[index] ?? original[index] ?? "",
  );
}

const MOST_SELECTIONS = 256;

function indexOfSelection(object: Entity, selection: Value, script: Script): number {
  if (typeof selection !== "string") return Math.round(expect(selection, "number"));
  return configOf(object, script)
    .list("hiddenSelections")
    .findIndex((name) => lower(String(name)) === lower(selection));
}

const painting =
  (list: string) =>
  (object: Entity, row: Value[], script: Script): void => {
    const index = indexOfSelection(object, expectArray(row, 2)[0], script);
    if (object.isNull || !(index >= 0 && index < MOST_SELECTIONS)) return;
    const own = [...((object.properties.get(list) as Value[] | undefined) ?? [])];
    own[index] = expect(row[1], "string");
    object.properties.set(list, own);
  };

const chosenSurfaces =
  (list: string) =>
  (object: Entity, selections: Value[], script: Script): Value[] =>
    selections.map((selection) => surfacesOf(object, list, script)[indexOfSelection(object, selection, script)]);

const synchronizing =
  (linked: boolean) =>
  (object: Entity, others: Value[]): void =>
    entitiesIn(others).forEach((other) => synchronize(object, other, linked));

/** An animation is at its new phase at once. */
const animating =
  (what: string) =>
  (object: Entity, row: Value[]): void =>
    void (
      object.isNull ||
      object.properties.set(`${what} ${lower(expect(expectArray(row, 2)[0], "string"))}`, expect(row[1], "number"))
    );
const phaseOf =
  (what: string) =>
  (object: Entity, name: string): Value =>
    object.properties.get(`${what} ${lower(name)}`) ?? 0;

function objectType(object: Entity): number {
  if (object.isNull) return -1;
  return object.kind === "terrain" ? 1 : 8;
}

export const state: Commands = {
  unary: {
    fuel: fuelOf,
    ...each("hideObject hideObjectGlobal", (object: Entity) => void object.properties.set("hidden", true)),
    getObjectTextures: (object: Entity, script) => surfacesOf(object, "hiddenSelectionsTextures", script),
    getObjectMaterials: (object: Entity, script) => surfacesOf(object, "hiddenSelectionsMaterials", script),
    getObjectType: objectType,
    synchronizedObjects: syncedTo,
    ...each("ropes ropeAttachedObjects getVehicleCargo", () => []),
    ...each("isBurning isHidden isTurnedOut waterDamaged isAutoHoverOn", () => false),
  },
  binary: {
    setFuel,
    engineOn,
    ...each("setObjectTexture setObjectTextureGlobal", painting("hiddenSelectionsTextures")),
    ...each("setObjectMaterial setObjectMaterialGlobal", painting("hiddenSelectionsMaterials")),
    getObjectTextures: chosenSurfaces("hiddenSelectionsTextures"),
    getObjectMaterials: chosenSurfaces("hiddenSelectionsMaterials"),
    synchronizeObjectsAdd: synchronizing(true),
    synchronizeObjectsRemove: synchronizing(false),
    animate: animating("animation"),
    animationPhase: phaseOf("animation"),
    ...each("animateSource animateDoor", animating("source")),
    ...each("animationSourcePhase doorPhase", phaseOf("source")),
    setSlingLoad(vehicle: Entity, load: Value, { game }) {
      if (vehicle.isNull) return false;
      game.gaps.assume("sling loads", "Masses are not known, so any vehicle can lift any load");
      vehicle.properties.set("slingLoad", entity(load));
      return true;
    },
  },
};
