import { copy, expect, expectArray, ScriptError, type Value } from "../../language/values";
import { NULLS } from "../../world/entities";
import { Markers, type Marker } from "../../world/markers";
import { entity, positionOf } from "../entities";
import type { Binary, Commands, Script, Unary } from "../types";

const markersOf = ({ game }: Script): Markers => game.world.part(Markers);
const numbers = (list: Value, least: number): number[] =>
  Array.from(expectArray(list, least), (item) => expect(item, "number"));

function polyline(path: Value): number[] {
  if (expectArray(path, 4).length % 2) throw new ScriptError("A polyline needs a y for each x");
  return numbers(path, 4);
}

/** The word in the commands' names, the field, what a marker that does not exist gives, and how a new value is read. */
const FIELDS: readonly [word: string, field: keyof Marker, missing: Value, read?: (value: never) => Value][] = [
  ["Alpha", "alpha", 0],
  ["Brush", "brush", ""],
  ["Color", "color", ""],
  ["Dir", "direction", 0],
  ["Polyline", "polyline", [], polyline],
  ["Shadow", "shadow", false],
  ["Shape", "shape", "", (shape: string) => shape.toUpperCase()],
  ["Size", "size", [0, 0], (size: Value) => numbers(size, 2).slice(0, 2)],
  ["Text", "text", ""],
  ["Type", "type", ""],
];

const getter =
  (field: keyof Marker, missing: Value): Unary =>
  (name: string, script) =>
    copy(markersOf(script).find(name)?.[field] ?? missing);

const setter =
  (field: keyof Marker, read = (value: never): Value => value): Binary =>
  (name: string, value, script) =>
    markersOf(script).change(name, { [field]: read(value) });

/** With one machine, a command and its local twin do the same. */
const twins = <T>(name: string, run: T): Record<string, T> => ({ [name]: run, [`${name}Local`]: run });

function markerPos(which: Value, script: Script): number[] {
  const [name, withHeight] = Array.isArray(which) ? which : [which];
  const [x = 0, y = 0, z = 0] = markersOf(script).find(expect(name, "string"))?.position ?? [];
  return [x, y, expect(withHeight ?? false, "boolean") ? z : 0];
}

function createMarker(row: Value[], script: Script): string {
  const [name, position, channel, creator] = expectArray(row, 2);
  const settings = { position: positionOf(position), channel: expect(channel ?? -1, "number") };
  return markersOf(script).create(expect(name, "string"), settings, entity(creator ?? NULLS.object))?.name ?? "";
}

const getters = Object.fromEntries(FIELDS.map(([word, field, missing]) => [`marker${word}`, getter(field, missing)]));

export const markers: Commands = {
  nular: {
    allMapMarkers: (script) =>
      markersOf(script)
        .all()
        .map(({ name }) => name),
  },
  unary: {
    ...twins("createMarker", createMarker),
    ...twins<Unary>("deleteMarker", (name: string, script) => markersOf(script).delete(name)),
    ...getters,
    getMarkerColor: getters.markerColor!,
    getMarkerSize: getters.markerSize!,
    getMarkerType: getters.markerType!,
    markerPos,
    getMarkerPos: markerPos,
    markerChannel: getter("channel", -1),
    markerDrawPriority: getter("priority", 0),
  },
  binary: {
    ...Object.fromEntries(
      FIELDS.flatMap(([word, field, , read]) => Object.entries(twins(`setMarker${word}`, setter(field, read)))),
    ),
    ...twins("setMarkerPos", setter("position", positionOf)),
    setMarkerDrawPriority: setter("priority"),
  },
};
