import { marks, tagOf, type Facts, type Value } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import { fitsPattern } from "../analysis/strings";
import { optionsOf } from "../analysis/values";
import { HOLE } from "../syntax/characters";
import { replacement } from "../syntax/embedded";
import type { Finding } from "../text/finding";
import { locate, locationKey } from "../text/location";
import { uniqueBy } from "../text/multimap";
import { nearestName } from "../text/nearest";
import type { Check, Judging } from "./check";
import { quoted } from "./wording";

const missing = { code: "missing-function", severity: "warning" } as const;

/** Projects replace single functions of these, and rely on the rest. */
const WELL_KNOWN = /^(bis|bin|cba|ace|acre|tfar|zen)$/;

function isForeign({ project }: Flow, tag: string): boolean {
  const addon = tag.slice(0, -"_fnc_".length);
  const word = addon.split("_")[0]!;
  const isHere = [addon, `${addon}_main`].some((name) => project.marked(marks.addon(name)).length > 0);
  return !isHere && (WELL_KNOWN.test(word) || project.marked(marks.requires(word)).length > 0);
}

function checkName(flow: Flow, value: Value): Finding[] {
  if (value.kind !== "global" || !value.at) return [];
  const { key, at, name = key } = value;
  const { project } = flow;
  const tag = tagOf(key);
  if (!tag || project.isDefinedAnywhere(key) || isForeign(flow, tag)) return [];
  const siblings = project
    .marked(marks.tag(tag))
    .flatMap(({ definitions }) => [...definitions].flatMap(([other, all]) => (other.startsWith(tag) ? all : [])));
  if (siblings.length === 0 || project.marked(marks.optional(key)).length > 0) return [];
  const built = project.marked(marks.buildsNames).flatMap(({ builtNames }) => builtNames);
  if (built.some((pattern) => pattern !== HOLE && fitsPattern(pattern, key))) return [];
  const nearest = nearestName(
    name.slice(tag.length),
    siblings.map((sibling) => sibling.name.slice(tag.length)),
  );
  // Only a project that keeps this tag's functions in files of its own is taken to have them all.
  const hasAll =
    siblings.some((sibling) => sibling.value.kind === "file") &&
    !built.includes(HOLE) &&
    project.marked(marks.onServer(key)).length === 0;
  if (!hasAll && !nearest?.obvious) return [];
  const meant = nearest && name.slice(0, tag.length) + nearest.name;
  return [
    {
      ...missing,
      message: `Nothing in this project defines ${name}, although it has the other ${name.slice(0, tag.length)} functions.${meant ? ` Did you mean ${meant}?` : ""}`,
      location: locate(at),
      fixes: meant ? replacement(`Change to ${meant}`, at, meant) : [],
    },
  ];
}

function checkPath(flow: Flow, value: Value): Finding[] {
  if (value.kind !== "file" || !value.at || !/\.(sqf|fsm)$/i.test(value.path)) return [];
  const { path, from, at } = value;
  const namesakes = flow.project.missingScript(path, from);
  if (!namesakes || flow.project.marked(marks.optional(path.toLowerCase())).length > 0) return [];
  const [meant] = namesakes.length === 1 ? namesakes : [];
  const isPathItself = at.end - at.start === path.length;
  return [
    {
      ...missing,
      message: `There is no file ${quoted(path)}.${meant ? ` Did you mean ${quoted(meant)}?` : ""}`,
      location: locate(at),
      fixes: meant && isPathItself ? replacement(`Change to ${quoted(meant)}`, at, meant) : [],
    },
  ];
}

const scriptsOf = ({ references }: Facts): Value[] =>
  [...references].flatMap(([key, all]) => (key.startsWith("script:") ? all.map(({ target }) => target) : []));

function run({ facts, flow }: Judging): Finding[] {
  const runs = [...facts.calls, ...facts.sites].flatMap(({ handler }) => (handler ? optionsOf(handler) : []));
  const findings = [
    ...uniqueBy(runs, (value) => (value.kind === "global" ? value.key : value)).flatMap((value) =>
      checkName(flow, value),
    ),
    ...scriptsOf(facts).flatMap((value) => checkPath(flow, value)),
  ];
  return uniqueBy(findings, ({ location }) => locationKey(location));
}

export const missingFunctions: Check = {
  rules: { "missing-function": "A function or script that should be in this project is not." },
  run,
};
