import { commands } from "../../../runtime/catalog/commands";
import { marks, tagOf, type Facts } from "../../analysis/facts";
import type { Occurrence } from "../../analysis/names";
import { fitsPattern, patternOf } from "../../analysis/strings";
import { SETTING } from "../../analysis/values";
import { isForeign } from "../../checks/missing-functions";
import type { Edit } from "../../text/finding";
import { BINARIZED, locate, type SourceFile, type Span } from "../../text/location";
import { isInside } from "../../text/paths";
import type { OpenFile } from "../../workspace/codebase";
import { topics } from "../../workspace/fact-index";
import type { Cursor } from "../cursor";
import { occurrencesOf, type Named } from "../names/occurrences";
import { readAside } from "../names/reading";
import { movesOf } from "./moves";
import { distinctEdits, editOf, firstChange, overlayOf, placeOf, Refusal, takenIn, type RenamePlan } from "./plan";
import { unreadWords, wordsPattern } from "./unread";

// Globals, functions and events, whose names are the same in every file.

/** The start of a name that `format` or `+` completes, or of a function's that a plugin's template does. */
const OPEN_NAME = /\b([a-z]\w{2,})(?:%\d|(?<=_fnc_\w*)\$\{|["']\s*\+)/gi;

export function requireOwnName({ view, flow }: Cursor, { kind, key, name }: Named): void {
  const sites = kind === "event" ? view.sitesNamed(key) : [];
  const definitions = kind === "event" ? [] : view.definitions(key);
  if (kind === "event" && !sites.some(({ registrar }) => registrar.action === "raise"))
    throw new Refusal(`Nothing in this project raises ${name}, so it is the game's or another mod's.`);
  if (kind === "global" && (definitions.length === 0 || /^this(list|trigger)?$/.test(key)))
    throw new Refusal(`Nothing in this project sets ${name}, so it is the game's, the editor's or another mod's.`);
  if (key.includes("_") && isForeign(flow, key))
    throw new Refusal(`${name} has the tag of the game or of another mod, which knows it by that name.`);
  if (definitions.some(({ value }) => value === SETTING))
    throw new Refusal(`${name} is a CBA setting, and players and servers have stored its value under that name.`);
}

function requireFreeName({ codebase, view }: Cursor, { kind, key }: Named, newName: string): void {
  const newKey = newName.toLowerCase();
  if (!(kind === "event" ? /^[\w:.-]+$/ : /^[a-z]\w*$/i).test(newName))
    throw new Refusal(
      kind === "event"
        ? "An event's name has only letters, digits and _ : . -"
        : "A global's name starts with a letter, and has only letters, digits and _.",
    );
  if (kind === "global" && commands.has(newKey)) throw new Refusal(`${newName} is a command.`);
  const usesIn = ({ definitions, mentions }: Facts): Span | undefined =>
    definitions.get(newKey)?.[0]?.at ?? mentions.get(newKey)?.[0];
  const taken =
    kind === "event"
      ? view.sitesNamed(newKey)[0]?.at
      : codebase.index
          .all()
          .filter((facts) => view.sees(facts))
          .map(usesIn)
          .find(Boolean);
  if (taken && newKey !== key)
    throw new Refusal(`${newName} is in use already, at ${placeOf(codebase, locate(taken))}.`);
}

/** The codebase's own files that a root is made of. */
const sourcesOf = ({ codebase }: Cursor, { file, includes }: Facts): SourceFile[] =>
  [...new Set([file, ...includes.map(({ target }) => target)])].flatMap(
    (path) => (isInside(path, codebase.root) && codebase.files.get(path)) || [],
  );

/** Every root that has the name, and one for each other file in which the word stands. */
function rootsWith(cursor: Cursor, { kind, key }: Named, words: RegExp): Facts[] {
  const { codebase, view } = cursor;
  const seen = new Set<string>();
  const naming = new Set(codebase.index.pathsAnswering(topics.event(key)));
  return codebase.index.all().filter((facts) => {
    if (!view.sees(facts)) return false;
    const fresh = sourcesOf(cursor, facts).filter(({ path }) => seen.size < seen.add(path).size);
    for (const { path, text } of fresh) {
      const open = [...text.matchAll(OPEN_NAME)].find(
        ([, start]) => start!.includes("_") && start!.length < key.length && key.startsWith(start!.toLowerCase()),
      );
      if (open)
        throw new Refusal(
          `A name that starts with ${open[1]} is put together at ${placeOf(codebase, { file: path, start: open.index, end: open.index })}, and may be this one.`,
        );
    }
    const has = kind === "event" ? naming.has(facts.file) : facts.mentions.has(key) || facts.definitions.has(key);
    return has || fresh.some(({ text }) => text.search(words) >= 0);
  });
}

/** The edits for the places where the name stands but is not read as one. */
function unreadEdits(
  cursor: Cursor,
  named: Named,
  readings: readonly OpenFile[],
  words: RegExp,
  newName: string,
): Edit[] {
  const { kind, key, name } = named;
  const isFunction = kind === "global" && tagOf(key) !== undefined;
  const isDistinctive = /._.|[a-z][A-Z]/.test(name);
  // CBA's macros often give an event and a variable the same name.
  const hasNamesake = (kind === "event" ? cursor.view.definitions(key) : cursor.view.sitesNamed(key)).length > 0;
  const isTaken = takenIn(readings);
  const found = readings.flatMap((reading) =>
    sourcesOf(cursor, reading.facts).flatMap((file) => unreadWords(reading, file, words, isTaken)),
  );
  return found.flatMap(({ location, name: whole, setting, quoted }): Edit[] => {
    if (whole.toLowerCase() !== key || setting === "other" || (kind === "event" && !quoted)) return [];
    const kept = name.length - (location.end - location.start);
    const isSure = isFunction || setting === "code" || setting === "define" || (setting === "script" && isDistinctive);
    if (!isSure && setting === "text") return [];
    if (isSure && !(quoted && hasNamesake) && newName.slice(0, kept).toLowerCase() === key.slice(0, kept))
      return [{ location, text: newName.slice(kept) }];
    throw new Refusal(
      `${name} also stands at ${placeOf(cursor.codebase, location)}, where it may or may not be this ${kind === "event" ? "event" : "variable"}.`,
    );
  });
}

/** For a name that has passed `requireOwnName`. */
export function renameShared(cursor: Cursor, named: Named, newName: string): RenamePlan {
  const { codebase, view } = cursor;
  const { kind, key, name } = named;
  requireFreeName(cursor, named, newName);
  const built = view.marked(marks.buildsNames).flatMap(({ builtNames }) => builtNames);
  if (kind === "global" && built.some((pattern) => /\w{3}/.test(pattern) && fitsPattern(pattern, key)))
    throw new Refusal(`This project puts names such as ${name} together while it runs.`);
  const templates = kind === "event" ? cursor.flow.sitesOf("cba", key).filter(({ call }) => call) : [];
  const open = templates.find((site) => site.name.kind === "template" && /\w{3}/.test(patternOf(site.name)));
  if (open) throw new Refusal(`A name that may be this one is put together at ${placeOf(codebase, locate(open.at))}.`);

  const isRenamed = (one: Occurrence): boolean => one.kind === kind && one.key === key;
  // Any tail of the name may be what a macro is given.
  const words = wordsPattern(
    name,
    ...[...name.matchAll(/_/g)].map(({ index }) => name.slice(index + 1)).filter(Boolean),
  );
  const readings = rootsWith(cursor, named, words).map(({ file }) => readAside(codebase, file));
  if (readings.some(({ detail }) => kind === "global" && detail.names.profileKeys.has(key)))
    throw new Refusal(`${name} is kept in players' profiles, so they would lose its value.`);
  // A script is read again below, which shows the same.
  const inPlugins = readings.flatMap((reading) => (reading.preprocessed ? [] : occurrencesOf(reading)));
  const pieced = inPlugins.find((one) => isRenamed(one) && !editOf(one, newName));
  if (pieced) throw new Refusal(`${name} is put together at ${placeOf(codebase, locate(pieced.at))}.`);
  const own = readings.flatMap((reading) =>
    occurrencesOf(reading)
      .filter(isRenamed)
      .flatMap((one) => editOf(one, newName) ?? []),
  );
  const edits = distinctEdits([...own, ...unreadEdits(cursor, named, readings, words, newName)]);
  const fixed = edits.find(
    ({ location: { file } }) =>
      !isInside(file, codebase.root) ||
      codebase.files.isPacked(file) ||
      codebase.files.get(file)!.text.startsWith(BINARIZED),
  );
  if (fixed)
    throw new Refusal(
      `${name} is also in ${placeOf(codebase, fixed.location).replace(/:\d+$/, "")}, which cannot be edited from here.`,
    );

  const overlay = overlayOf(codebase, edits);
  const trials = readings.flatMap((before) =>
    before.preprocessed ? { before, after: readAside(codebase, before.facts.file, overlay) } : [],
  );
  for (const { before, after } of trials) {
    const changed = firstChange(before, after, isRenamed, newName.toLowerCase());
    if (!changed) continue;
    const place = placeOf(codebase, locate(changed.at));
    throw new Refusal(
      isRenamed(changed)
        ? `At ${place} a macro or CfgFunctions supplies part of ${name}, and that part cannot change.`
        : `This would also rename ${changed.name}, at ${place}.`,
    );
  }
  return { edits, moves: movesOf(cursor, trials) };
}
