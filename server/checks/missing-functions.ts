import { marks, tagOf, type Facts, type Value } from "../analysis/facts";
import type { Flow } from "../analysis/flow";
import { CALL_FUNCTION } from "../analysis/plugin-calls";
import { fitsPattern } from "../analysis/strings";
import { optionsOf } from "../analysis/values";
import { HOLE } from "../syntax/characters";
import { replacement } from "../syntax/embedded";
import type { Finding } from "../text/finding";
import { locate, locationKey } from "../text/location";
import { flatMapped, uniqueBy } from "../text/multimap";
import { nearestName } from "../text/nearest";
import type { Check, Judging } from "./check";
import { quoted } from "./wording";

const missing = { code: "missing-function", severity: "warning" } as const;

/** Projects replace single functions of these, and rely on the rest. */
const WELL_KNOWN = /^(bis|bin|cba|ace|acre|tfar|zen)$/;

/** Whether a name has the tag of the game or of a mod that is not this codebase. */
export function isForeign({ codebase }: Flow, key: string): boolean {
  const words = key.split("_fnc_")[0]!.split("_");
  const addons = [`${words[0]}_main`, ...words.map((_, at) => words.slice(0, at + 1).join("_"))];
  const isHere = addons.some((name) => codebase.marked(marks.addon(name)).length > 0);
  return !isHere && (WELL_KNOWN.test(words[0]!) || codebase.marked(marks.requires(words[0]!)).length > 0);
}

function checkName(flow: Flow, value: Value, inPlugin: boolean): Finding[] {
  if (value.kind !== "global" || !value.at) return [];
  const { key, at, name = key } = value;
  const { codebase } = flow;
  const tag = tagOf(key);
  if (!tag || codebase.isDefinedAnywhere(key) || isForeign(flow, key)) return [];
  const siblings = codebase
    .marked(marks.tag(tag))
    .flatMap(({ definitions }) => [...definitions].flatMap(([other, all]) => (other.startsWith(tag) ? all : [])));
  if (siblings.length === 0 || codebase.marked(marks.optional(key)).length > 0) return [];
  const built = codebase.marked(marks.buildsNames).flatMap(({ builtNames }) => builtNames);
  if (built.some((pattern) => pattern !== HOLE && fitsPattern(pattern, key))) return [];
  const nearest = nearestName(
    name.slice(tag.length),
    siblings.map((sibling) => sibling.name.slice(tag.length)),
  );
  // Only a codebase that keeps this tag's functions in files of its own, or exposes them, is taken to have them all.
  // A plugin may call a function of its own tag that it leaves to missions to define.
  const isKept = (code: Value): boolean =>
    code.kind === "file" || (!inPlugin && code.kind === "code" && code.body.exposed !== undefined);
  const hasAll =
    siblings.some((sibling) => isKept(sibling.value)) &&
    !built.includes(HOLE) &&
    codebase.marked(marks.onServer(key)).length === 0;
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
  const namesakes = flow.codebase.missingScript(path, from);
  if (!namesakes || flow.codebase.marked(marks.optional(path.toLowerCase())).length > 0) return [];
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

/** The scripts that a file runs or names as a function. */
export const scriptsOf = ({ references }: Facts): Extract<Value, { kind: "file" }>[] =>
  flatMapped([...references.values()], (all) => all.map(({ target }) => target)).filter(
    (target) => target.kind === "file",
  );

function run({ facts, flow }: Judging): Finding[] {
  const runs = flatMapped([...facts.calls, ...facts.sites], ({ handler, registrar }) =>
    (handler ? optionsOf(handler) : []).map((value) => ({ value, inPlugin: registrar === CALL_FUNCTION })),
  );
  const findings = [
    ...uniqueBy(runs, ({ value }) => (value.kind === "global" ? value.key : value)).flatMap(({ value, inPlugin }) =>
      checkName(flow, value, inPlugin),
    ),
    ...scriptsOf(facts).flatMap((value) => checkPath(flow, value)),
  ];
  return uniqueBy(findings, ({ location }) => locationKey(location));
}

export const missingFunctions: Check = {
  rules: { "missing-function": "A function or script that should be in this project is not." },
  run,
};
