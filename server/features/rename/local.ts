import type { Body, Way } from "../../analysis/facts";
import type { Binding } from "../../analysis/names";
import { findPath } from "../../analysis/paths";
import { LIMITS } from "../../text/limits";
import { locate, type Location } from "../../text/location";
import { cached } from "../../text/multimap";
import type { OpenFile } from "../../workspace/codebase";
import type { Cursor } from "../cursor";
import { blockVariable } from "../names/hover";
import { bindingAround, type Named } from "../names/occurrences";
import { readAside } from "../names/reading";
import { distinctEdits, editOf, firstChange, overlayOf, placeOf, Refusal, takenIn, type RenamePlan } from "./plan";
import { unreadWords, wordsPattern } from "./unread";

// Called code sees its caller's locals, so a local's name can matter in other files.

const isReserved = (key: string): boolean =>
  /^_this(event|args|script|type|id|fnc|fsm|setting|$)/.test(key) || blockVariable(key) !== undefined;

export function requireOwnLocal({ binding, name, key }: Named): void {
  if (binding?.origin === "implicit" || (binding?.origin !== "declared" && isReserved(key)))
    throw new Refusal(`${name} is set by the game.`);
  if (!binding || binding.origin === "free")
    throw new Refusal(`This code does not set ${name}, so it belongs to a caller or to the game.`);
}

/** A place where code that the binding's block calls reads the name, or assigns it without `private`. */
function usedByCallee({ codebase, flow, open }: Cursor, { block, body }: Binding, key: string): Location | undefined {
  const readings = new Map<string, OpenFile>([[open.facts.file, open]]);
  const inBlock = ({ at }: Way): boolean => at.map === block.map && block.start <= at.start && at.end <= block.end;
  const reached = new Set(open.facts.calls.filter(inBlock).flatMap(({ handler }) => flow.bodies(handler)));
  for (const callee of reached) {
    // The parser has already joined the locals of a block that is written inside this one.
    const isInside = callee.at.map === block.map && block.start <= callee.at.start && callee.at.end <= block.end;
    const file = callee.script ?? codebase.rootOf(locate(callee.at).file);
    const free = callee.free.find((local) => local.key === key && !(isInside && local.outer));
    if (free) return locate(free.uses[0]!);
    if (callee.locals.has(key) && callee !== body) {
      const isCallee = (other: Body): boolean => other.at.start === callee.at.start && other.at.end === callee.at.end;
      const own = cached(readings, file, () => readAside(codebase, file)).detail.names.bindings.filter(
        (one) => one.key === key && isCallee(one.body),
      );
      const assigned = own.find(({ origin }) => origin === "assigned");
      if (assigned) return locate(assigned.uses[0]!.at);
      continue;
    }
    if (reached.size > LIMITS.followedFunctions) break;
    for (const call of codebase.factsOf(file).calls)
      if (call.place.body === callee) for (const next of flow.bodies(call.handler)) reached.add(next);
  }
  return undefined;
}

/** A call from code that has a local of this name. */
function callerWith({ flow }: Cursor, body: Body, key: string): Way | undefined {
  const callsOf = (callee: Body): Way[] => flow.waysInto(callee).ways.filter((way) => !way.registrar);
  const path = findPath({ ways: callsOf(body), state: undefined }, ({ place }) =>
    place.body!.locals.has(key) && place.body !== body ? "found" : { ways: callsOf(place.body!), state: undefined },
  );
  return Array.isArray(path) ? path.at(-1) : undefined;
}

/** For a name that has passed `requireOwnLocal`. */
export function renameLocal(cursor: Cursor, named: Named, newName: string): RenamePlan {
  const { codebase, open, source } = cursor;
  const binding = named.binding!;
  const newKey = newName.toLowerCase();
  const at = (location: Location): string => placeOf(codebase, location);
  if (!/^_\w+$/.test(newName)) throw new Refusal("A local's name starts with _, and has only letters, digits and _.");
  if (isReserved(newKey)) throw new Refusal(`${newName} is set by the game.`);
  for (const key of newKey === binding.key ? [] : [binding.key, newKey]) {
    const shown = key === newKey ? newName : named.name;
    const use = usedByCallee(cursor, binding, key);
    if (use) throw new Refusal(`Code that is called from here also uses ${shown}, at ${at(use)}.`);
    const call = binding.origin === "assigned" && callerWith(cursor, binding.body, key);
    if (call)
      throw new Refusal(
        `${named.name} is not private, and the caller at ${at(locate(call.at))} has ${shown} too. Make it private first.`,
      );
  }

  const edits = binding.uses.map((use) => {
    const edit = editOf(use, newName);
    if (!edit) throw new Refusal(`A macro also uses ${named.name}, at ${at(locate(use.at))}.`);
    if (edit.location.file !== source.path)
      throw new Refusal(`${named.name} is shared with ${at(edit.location)} through an #include.`);
    return edit;
  });
  for (const { location, name, setting } of open.preprocessed
    ? unreadWords(open, source, wordsPattern(named.name, newName), takenIn([open]))
    : []) {
    const key = name.toLowerCase();
    const owner = bindingAround(open.detail.names.bindings, binding.key, location);
    if (owner !== binding || (key !== binding.key && key !== newKey) || setting === "text" || setting === "other")
      continue;
    if (key !== binding.key || setting !== "code")
      throw new Refusal(`${name} also stands at ${at(location)}, where it may or may not be this variable.`);
    edits.push({ location, text: newName });
  }
  const plan = { edits: distinctEdits(edits), moves: [] };
  const clash = open.preprocessed
    ? firstChange(
        open,
        readAside(codebase, open.facts.file, overlayOf(codebase, plan.edits)),
        (one) => one.binding === binding,
        newKey,
      )
    : open.detail.names.occurrences.find(
        (one) => one.key === newKey && one.binding !== binding && one.at.map === binding.block.map,
      );
  if (clash) throw new Refusal(`${newName} would change what ${clash.name} means at ${at(locate(clash.at))}.`);
  return plan;
}
