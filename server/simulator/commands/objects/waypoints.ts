import { copy, expect, expectArray, type Value } from "../../language/values";
import { NULLS, type Entity } from "../../world/entities";
import { Routes, waypointAt, type Route, type Waypoint } from "../../world/waypoints";
import { entity } from "../entities";
import type { Binary, Commands, Script, Unary } from "../types";
import { chosenPlace } from "./objects";
import { each, groupOf } from "./operands";

/** By what follows `waypoint` in the getter's name and `setWaypoint` in the setter's. */
const SETTINGS: Readonly<Record<string, Value>> = {
  Type: "MOVE",
  Behaviour: "UNCHANGED",
  CombatMode: "NO CHANGE",
  Formation: "NO CHANGE",
  Speed: "UNCHANGED",
  CompletionRadius: 0,
  Description: "",
  ForceBehaviour: false,
  HousePosition: -1,
  LoiterAltitude: -1,
  LoiterRadius: -1,
  LoiterType: "CIRCLE",
  Name: "",
  Script: "",
  Statements: ["true", ""],
  Timeout: [0, 0, 0],
  Visible: true,
};
const IN_CAPITALS = /^(Type|Behaviour|CombatMode|Formation|Speed|LoiterType|Show)$/;

const routeOf = (owner: Value, { game }: Script): Route => game.world.part(Routes).of(groupOf(entity(owner)));
const indexIn = (waypoint: Value[]): number => expect(expectArray(waypoint, 2)[1], "number");
const find = (waypoint: Value[], script: Script): Waypoint | undefined =>
  routeOf(expectArray(waypoint, 2)[0], script).waypoints[indexIn(waypoint)];

const getter =
  (name: string, fallback: Value): Unary =>
  (waypoint: Value[], script) =>
    copy(find(waypoint, script)?.get(name) ?? fallback);

const setter =
  (name: string) =>
  (waypoint: Value[], value: Value, script: Script): void =>
    void find(waypoint, script)?.set(
      name,
      IN_CAPITALS.test(name) ? expect(value, "string").toUpperCase() : copy(value),
    );

function addWaypoint(group: Entity, row: Value[], script: Script): Value[] {
  const { waypoints } = routeOf(group, script);
  const waypoint = waypointAt(chosenPlace([expectArray(row, 1)[0], [], row[1]], script));
  const wanted = Math.round(expect(row[2] ?? -1, "number"));
  const index = wanted >= 0 ? Math.min(wanted, waypoints.length) : waypoints.length;
  waypoints.splice(index, 0, waypoint.set("Name", expect(row[3] ?? "", "string")));
  return [group, index];
}

function deleteWaypoint(waypoint: Value[], script: Script): void {
  if (!find(waypoint, script)) return;
  const route = routeOf(waypoint[0], script);
  route.waypoints.splice(indexIn(waypoint), 1);
  if (indexIn(waypoint) < route.current) route.current--;
}

const settings = Object.entries(SETTINGS);

export const waypoints: Commands = {
  unary: {
    ...Object.fromEntries(settings.map(([name, fallback]) => [`waypoint${name}`, getter(name, fallback)])),
    ...each("waypointPosition getWPPos", getter("Position", [0, 0, 0])),
    waypointShow: getter("Show", "EASY"),
    waypointAttachedVehicle: getter("Vehicle", NULLS.object),
    waypointAttachedObject: getter("Object", NULLS.object),
    waypoints: (owner: Entity, script) =>
      routeOf(owner, script).waypoints.map((_one, index) => [groupOf(owner), index]),
    currentWaypoint: (group: Entity, script) => routeOf(group, script).current,
    deleteWaypoint,
  },
  binary: {
    ...Object.fromEntries(settings.map(([name]): [string, Binary] => [`setWaypoint${name}`, setter(name)])),
    showWaypoint: setter("Show"),
    waypointAttachVehicle: setter("Vehicle"),
    waypointAttachObject: (waypoint: Value[], object: Value, script) =>
      setter("Object")(waypoint, typeof object === "number" ? NULLS.object : object, script),
    setWPPos: (waypoint: Value[], position: Value[], script) =>
      setter("Position")(waypoint, chosenPlace([position], script), script),
    setWaypointPosition: (waypoint: Value[], [centre, radius]: Value[], script) =>
      setter("Position")(waypoint, chosenPlace([centre, [], radius], script), script),
    addWaypoint,
    setCurrentWaypoint: (group: Entity, waypoint: Value[], script) =>
      void (routeOf(group, script).current = indexIn(waypoint)),
    copyWaypoints: (to: Entity, from: Entity, script) =>
      void (routeOf(to, script).waypoints = routeOf(from, script).waypoints.map((waypoint) => new Map(waypoint))),
  },
};
