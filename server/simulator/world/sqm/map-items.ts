import { turnTo } from "../geometry";
import type { Entity } from "../entities";
import { Markers } from "../markers";
import { Triggers } from "../triggers";
import { Routes, waypointAt } from "../waypoints";
import type { World } from "../world";
import type { Item } from "./items";

/** Eden's names for the types of waypoint that scripts call something else. */
const WAYPOINT_TYPES = new Map([
  ["SEEKANDDESTROY", "SAD"],
  ["TRANSPORTUNLOAD", "TR UNLOAD"],
  ["GETINNEAREST", "GETIN NEAREST"],
]);
const WAYPOINT_TEXTS = {
  Behaviour: "combat",
  CombatMode: "combatMode",
  Formation: "formation",
  Speed: "speed",
  Show: "showWP",
  Description: "description",
  Name: "name",
  Script: "script",
};

const timeoutOf = (item: Item): number[] =>
  ["Min", "Mid", "Max"].map((part, index) => item.numbers("timeout")[index] ?? item.number(`timeout${part}`));

export function placeMarker(world: World, item: Item): void {
  world.part(Markers).create(item.text("name"), {
    position: item.position.with(2, 0),
    size: [item.number("a", 1), item.number("b", 1)],
    direction: item.heading,
    shape: item.text("markerType").toUpperCase() || "ICON",
    type: item.text("type"),
    brush: item.text("fillName") || "Solid",
    color: item.text("colorName") || "Default",
    alpha: item.number("alpha", 1),
    text: item.text("text"),
  });
}

export function placeWaypoint(world: World, item: Item, group: Entity): void {
  const type = item.text("type").toUpperCase() || "MOVE";
  const waypoint = waypointAt(item.position)
    .set("Type", WAYPOINT_TYPES.get(type) ?? type)
    .set("Statements", [item.text("expCond") || "true", item.text("expActiv")])
    .set("CompletionRadius", item.number("completitionRadius"))
    .set("Timeout", timeoutOf(item));
  for (const [name, written] of Object.entries(WAYPOINT_TEXTS))
    if (item.text(written)) waypoint.set(name, item.text(written));
  world.part(Routes).of(group).waypoints.push(waypoint);
}

export function placeTrigger(world: World, item: Item): Entity {
  const trigger = world.part(Triggers).create(item.className || "EmptyDetector", item.position);
  // Eden leaves out a size that is its class's own, which the class's name gives, as in EmptyDetectorAreaR50.
  const usual = item.isEden ? Number(/\d+$/.exec(item.className)?.[0] ?? 0) : trigger.size.a;
  turnTo(trigger.object, item.heading);
  trigger.size = {
    a: item.number("sizeA", item.number("a", usual)),
    b: item.number("sizeB", item.number("b", usual)),
    c: item.number("sizeC", -1),
    isRectangle: item.number("isRectangle", item.number("rectangular")) > 0,
  };
  trigger.by = item.text("activationBy") || "NONE";
  trigger.presence = item.text("activationType") || "PRESENT";
  trigger.repeats = item.number("repeatable", item.number("repeating")) > 0;
  trigger.statements = [
    item.text("condition", "expCond") || "this",
    item.text("onActivation", "expActiv"),
    item.text("onDeactivation", "expDesactiv"),
  ];
  trigger.timeout = timeoutOf(item);
  trigger.interruptible = item.number("interuptable", item.number("interruptable")) > 0;
  trigger.interval = item.number("triggerInterval", trigger.interval);
  trigger.text = item.text("text");
  trigger.type = (item.isEden ? item.entry.child("Attributes") : item.entry).text("type") || "NONE";
  return trigger.object;
}
