import { functionRegistrars } from "../../../runtime/catalog/callbacks";
import { VARIABLES } from "../../../runtime/catalog/callbacks/variables";
import { TEMPLATE_VALUE, type Definition, type Facts } from "../../analysis/facts";
import type { Binding } from "../../analysis/names";
import { isFunction, SETTING, typeOf } from "../../analysis/values";
import { textsOf } from "../../analysis/typed-lists";
import { covers, locate } from "../../text/location";
import { append, cached, uniqueBy } from "../../text/multimap";
import { ancestorsOf, isInside, parentOf } from "../../text/paths";
import type { OpenFile } from "../../workspace/codebase";
import { topics } from "../../workspace/fact-index";
import type { Cursor } from "../cursor";
import { knownType } from "../documentation";
import { blockVariable } from "../names/hover";
import { NEARNESS, type Candidate } from "./item";
import type { Fits } from "./matching";

const isSetHere = ({ origin, uses }: Binding): boolean =>
  origin === "free" ? uses.some(({ role }) => role !== "read") : origin !== "implicit";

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
  const offer = (label: string, type: string): void =>
    void found.push({ label, kind: "variable", detail: knownType(type), rank: NEARNESS.local });
  // A callback or a named function does not see the locals of the code that it is written in.
  const seesOuter = sites.length === 0 && cursor.flow.isAnonymous(body);
  const around = [...names.blocks].filter(
    ([scope, at]) => at.map === body.at.map && cursor.isIn(at) && (scope.body === body || seesOuter),
  );
  for (const [scope] of around.reverse()) {
    const firstUses = names
      .visibleIn(scope)
      .filter((binding) => fits(binding.key) && binding.key !== TEMPLATE_VALUE && isSetHere(binding))
      .map(({ uses }) => uses[0]!)
      .filter(({ at }) => at.end < offset)
      .sort((one, other) => other.at.start - one.at.start);
    for (const { name, value } of firstUses) offer(name, cursor.flow.typeOf(value!, false));
    for (const label of scope.given.flatMap((key) => blockVariable(key) ?? []).reverse()) offer(label, "Any");
  }
  return found.filter(({ label }) => fits(label.toLowerCase()));
}

/** `definitions` are the globals together with the variables of objects. */
export type Among = "global" | "definitions";

const kindOf = (definition: Definition): Candidate["kind"] =>
  isFunction(definition) ? "function" : definition.owned ? "key" : "global";

function candidateOf(definition: Definition, rank: number): Candidate {
  const { name, value } = definition;
  const kind = kindOf(definition);
  const exposed = value.kind === "code" ? value.body.exposed : undefined;
  const signature =
    exposed && `[${textsOf(exposed).join(", ")}]${exposed.resultText ? ` -> ${exposed.resultText}` : ""}`;
  const detail = value === SETTING ? "CBA setting" : kind === "function" ? signature : knownType(typeOf(value));
  return { label: name, kind, detail, rank, global: name };
}

const bestOf = (definitions: readonly Definition[]): Definition =>
  definitions.find(({ value }) => value === SETTING) ?? definitions.find(({ owned }) => !owned) ?? definitions[0]!;

/** Of each name that other files define, the nearest definition of each kind. */
function definedElsewhere({ codebase, view, open, source }: Cursor, among: Among, fits: Fits): Candidate[] {
  const { index, files } = codebase;
  const home =
    [...ancestorsOf(source.path)].find((folder) => files.entry(folder, "config.cpp")) ?? parentOf(source.path)!;
  const visible = new Map<string, { facts: Facts; rank: number } | false>();
  const lookAt = (path: string): { facts: Facts; rank: number } | false => {
    const facts = index.listed(path);
    const rank = isInside(path, home) ? NEARNESS.addon : NEARNESS.project;
    return path !== open.facts.file && view.sees(facts) && { facts, rank };
  };
  const found: Candidate[] = [];
  for (const key of index.subjects[among]) {
    if (!fits(key) || !/^\w+$/.test(key)) continue;
    const nearest = new Map<Candidate["kind"], { definition: Definition; rank: number }>();
    for (const path of index.pathsAnswering(topics[among](key))) {
      const file = cached(visible, path, () => lookAt(path));
      if (!file) continue;
      const definition = bestOf(file.facts.definitions.get(key)!);
      const kind = kindOf(definition);
      if (file.rank < (nearest.get(kind)?.rank ?? Infinity)) nearest.set(kind, { definition, rank: file.rank });
    }
    for (const { definition, rank } of nearest.values()) found.push(candidateOf(definition, rank));
  }
  return found;
}

/** The codebase's globals, functions and variables of objects. Nearer files come first. */
export function globals(cursor: Cursor, among: Among, fits: Fits): Candidate[] {
  const { codebase, open, source, offset } = cursor;
  // What is being typed right now is not yet a name to offer.
  const settled = <T extends Pick<Definition, "at">>(all: readonly T[], within: OpenFile): readonly T[] =>
    within === open ? all.filter(({ at }) => !covers(locate(at), source.path, offset)) : all;
  const own = new Map<string, Definition[]>();
  for (const definition of cursor.throughout((within) =>
    [...within.facts.definitions].flatMap(([key, all]) => (fits(key) && /^\w+$/.test(key) ? settled(all, within) : [])),
  ))
    append(own, definition.name.toLowerCase(), definition);
  // Objects from the editor, and other mods' names, are known only by their use.
  const isDefined = (key: string): boolean =>
    own.has(key) ||
    open.facts.definitions.has(key) ||
    codebase.index.pathsAnswering(topics.definitions(key)).some((path) => path !== open.facts.file);
  const used = cursor.throughout((within) =>
    settled(
      within.detail.names.occurrences.filter(({ kind, key }) => kind === "global" && fits(key)),
      within,
    ),
  );
  const found = [
    ...[...own.values()].map((definitions) => candidateOf(bestOf(definitions), NEARNESS.file)),
    ...definedElsewhere(cursor, among, fits),
    ...uniqueBy(used, ({ key }) => key)
      .filter(({ key }) => !isDefined(key))
      .map(({ key, name }): Candidate => {
        const kind = key.includes("_fnc_") ? "function" : "global";
        return { label: name, kind, rank: NEARNESS.project, global: name };
      }),
  ];
  return found.filter(({ kind }) => among === "definitions" || kind !== "key");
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
