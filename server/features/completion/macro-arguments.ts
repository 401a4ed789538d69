import { constantOf } from "../../analysis/strings";
import { optionsOf } from "../../analysis/values";
import type { Cursor } from "../cursor";
import { argumentAt, expand, nameIn } from "../names/macros";
import { NEARNESS, type Candidate } from "./item";
import type { Fits } from "./matching";
import { globals, libraryFunctions } from "./names";

// A macro such as FUNC or QGVAR makes a name of its argument. Which names those are is found by expanding it,
// so a mod's own macros work as CBA's do.

const [TYPED, LATER] = ["zq0typed", "zq0later"];

/** What the macro around the cursor makes, with `TYPED` for the argument at the cursor. */
function patternAt(cursor: Cursor): { readonly text: string; readonly start: number } | undefined {
  const { source, open, offset } = cursor;
  const macros = open.preprocessed?.macros;
  const found = argumentAt(source, macros, offset);
  if (!found) return undefined;
  const { call, index } = found;
  const written = call.args.map(({ start, end }) => source.text.slice(start, end));
  const before = source.text.slice(call.args[index]!.start, cursor.word().start);
  if (!/^[\w\\. -]*$/.test(before)) return undefined;
  const args = call.macro.params!.map((_, at) => (at === index ? before + TYPED : written[at] || LATER));
  return { text: expand(macros!, `${call.macro.name}(${args.join(",")})`), start: call.start };
}

/** The folder of a path that the macro around the cursor makes. */
export const folderInMacro = (cursor: Cursor): string | undefined =>
  new RegExp(`^\\s*["']*([\\w\\\\. -]*\\\\)${TYPED}["']*\\s*$`).exec(patternAt(cursor)?.text ?? "")?.[1];

function events(cursor: Cursor, fits: Fits): Candidate[] {
  return cursor
    .eventSites(({ registrar }) => Boolean(registrar.custom) && !registrar.language, fits)
    .flatMap(({ name }) => optionsOf(name))
    .flatMap((name) => constantOf(name) || [])
    .filter((label) => fits(label.toLowerCase()))
    .map((label) => ({ label, kind: "event", rank: NEARNESS.addon }));
}

/** Whether the macro's call stands where a function of CBA takes an event's name. */
const namesEvent = ({ source, offset }: Cursor, start: number): boolean =>
  /\[\s*$/.test(source.text.slice(Math.max(0, start - 40), start)) &&
  !/[gs]etVariable\s*\[\s*$/i.test(source.text.slice(Math.max(0, start - 60), start)) &&
  /^[^;]*\bCBA_fnc_\w*Event/i.test(source.text.slice(offset, offset + 400).replace(/\{[^]*\}/, ""));

/** Nothing unless the cursor is in an argument from which the macro makes a longer name. */
export function completeMacroArgument(cursor: Cursor, fits: Fits): Candidate[] | undefined {
  const pattern = patternAt(cursor);
  const name = pattern && nameIn(pattern.text);
  if (!pattern || !name?.includes(TYPED) || name === TYPED) return undefined;
  const shape = new RegExp(`^${name.replace(TYPED, "(\\w+?)").replaceAll(LATER, "\\w+")}$`, "i");
  const [isQuoted, isFunction] = [/["']/.test(pattern.text), /_fnc_/i.test(name)];
  const matches = (key: string): boolean => shape.test(key) && key.includes("_fnc_") === isFunction;
  const variables = [
    ...globals(cursor, isQuoted ? "definitions" : "global", matches),
    ...libraryFunctions(cursor, matches),
  ];
  const own = isQuoted && !isFunction ? events(cursor, matches) : [];
  const isPart = name.includes(LATER);
  return (namesEvent(cursor, pattern.start) ? own : [...variables, ...own]).flatMap((candidate): Candidate[] => {
    const label = shape.exec(candidate.label)![1]!;
    if (
      !fits(label.toLowerCase()) ||
      (label === cursor.word().text &&
        candidate.kind === "event" &&
        own.filter((one) => one.label === candidate.label).length < 2)
    )
      return [];
    return [
      isPart ? { label, kind: "folder", rank: NEARNESS.addon } : { ...candidate, label, detail: candidate.label },
    ];
  });
}
