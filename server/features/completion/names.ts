import { functionRegistrars } from "../../../runtime/catalog/callbacks";
import { VARIABLES } from "../../../runtime/catalog/callbacks/variables";
import { TEMPLATE_VALUE, type Definition } from "../../analysis/facts";
import { SETTING, typeOf } from "../../analysis/values";
import { textsOf } from "../../analysis/typed-lists";
import { covers, locate } from "../../text/location";
import { ancestorsOf, isInside, parentOf } from "../../text/paths";
import type { Cursor } from "../cursor";
import { knownType } from "../documentation";
import { blockVariable } from "../names/hover";
import { NEARNESS, type Candidate } from "./item";
import type { Fits } from "./matching";

/** Those in scope at the cursor, the innermost first, and those that the game sets there. */
export function locals(cursor: Cursor, fits: Fits): Candidate[] {
  const body = cursor.body();
  if (!body) return [];
  const { names } = cursor.open.detail;
  const offset = cursor.offsetIn(body.at.map)!;
  const sites = cursor.flow.callbacksOf(body);
  const found: Candidate[] = sites
    .flatMap(({ callback }) => callback!.variables ?? [])
    .map((label) => ({
      label,
      kind: "variable",
      detail: VARIABLES[label]!.type,
      documentation: VARIABLES[label]!.summary,
      rank: NEARNESS.local,
    }));
  // A callback or a named function does not see the locals of the code that it is written in.
  const seesOuter = sites.length === 0 && cursor.flow.isAnonymous(body);
  const around = [...names.blocks].filter(
    ([scope, at]) => at.map === body.at.map && cursor.isIn(at) && (scope.body === body || seesOuter),
  );
  for (const [scope] of around.reverse()) {
    for (const key of [...scope.keys()].reverse()) {
      const binding = names.declaredIn(scope, key);
      const first = binding?.origin === "implicit" ? undefined : binding?.uses[0];
      const implicit = scope.owns(key) && blockVariable(key);
      const label = first ? first.at.end < offset && first.name : implicit;
      const type = first?.value ? cursor.flow.typeOf(first.value, false) : "Any";
      if (label && key !== TEMPLATE_VALUE && fits(key))
        found.push({
          label,
          kind: "variable",
          detail: knownType(type),
          rank: NEARNESS.local,
        });
    }
  }
  return found.filter(({ label }) => fits(label.toLowerCase()));
}

function candidateOf({ name, value, owned }: Definition, rank: number): Candidate {
  const type = typeOf(value);
  const isFunction = type === "Code" || /_fnc_/i.test(name);
  const exposed = value.kind === "code" ? value.body.exposed : undefined;
  const signature =
    exposed && `[${textsOf(exposed).join(", ")}]${exposed.resultText ? ` -> ${exposed.resultText}` : ""}`;
  const detail = value === SETTING ? "CBA setting" : isFunction ? signature : knownType(type);
  return { label: name, kind: isFunction ? "function" : owned ? "key" : "global", detail, rank, global: name };
}

/** The codebase's globals, functions and variables of objects. Nearer files come first. */
export function globals(cursor: Cursor, fits: Fits): Candidate[] {
  const { codebase, view, open, source, offset } = cursor;
  const found: Candidate[] = [];
  const home =
    [...ancestorsOf(source.path)].find((folder) => codebase.files.entry(folder, "config.cpp")) ??
    parentOf(source.path)!;
  // What is being typed right now is not yet a name to offer.
  const isAtCursor = ({ at }: Pick<Definition, "at">): boolean => covers(locate(at), source.path, offset);
  for (const facts of codebase.index.all()) {
    let rank: number | undefined;
    for (const [key, definitions] of facts.definitions) {
      if (!fits(key) || !/^\w+$/.test(key) || !view.sees(facts)) continue;
      const isOwn = facts.file === open.facts.file;
      rank ??= isOwn ? NEARNESS.file : isInside(facts.file, home) ? NEARNESS.addon : NEARNESS.project;
      const others = isOwn ? definitions.filter((one) => !isAtCursor(one)) : definitions;
      const best = others.find(({ value }) => value === SETTING) ?? others.find(({ owned }) => !owned) ?? others[0];
      if (best) found.push(candidateOf(best, rank));
    }
  }
  // Objects from the editor, and other mods' names, are known only by their use.
  for (const one of open.detail.names.occurrences) {
    if (one.kind === "global" && fits(one.key) && !isAtCursor(one) && !view.isDefinedAnywhere(one.key))
      found.push({
        label: one.name,
        kind: one.key.includes("_fnc_") ? "function" : "global",
        rank: NEARNESS.project,
        global: one.name,
      });
  }
  return found;
}

/** The functions of the game and of other mods. */
export function libraryFunctions({ library }: Cursor, fits: Fits): Candidate[] {
  return [...library.functions(), ...functionRegistrars.values()]
    .filter(({ name }) => fits(name.toLowerCase()))
    .map(({ name }) => ({ label: name, kind: "function", rank: NEARNESS.library, global: name }));
}

export function macros({ open, unit }: Cursor, fits: Fits): Candidate[] {
  // A "..." string is not preprocessed.
  if (unit && unit.map.quotes.includes('"') && !unit.map.inMacro(0)) return [];
  return [...(open.preprocessed?.macros.values() ?? [])]
    .filter(({ name }) => fits(name.toLowerCase()))
    .map(({ name, params, body }) => ({
      label: name,
      kind: "macro",
      detail: params ? `(${params.join(",")})` : body.trim().slice(0, 60),
      rank: NEARNESS.macro,
    }));
}
