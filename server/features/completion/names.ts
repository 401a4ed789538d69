import { functionRegistrars } from "../../../runtime/catalog/callbacks";
import { VARIABLES } from "../../../runtime/catalog/callbacks/variables";
import { uniqueBy } from "../../text/multimap";
import type { Cursor } from "../cursor";
import { completeCommands } from "../commands";
import type { Completion } from "./item";

function variables(cursor: Cursor): Omit<Completion, "range">[] {
  const body = cursor.body();
  if (!body) return [];
  const magic = cursor.flow.callbacksOf(body).flatMap(({ callback }) => callback!.variables ?? []);
  const offset = cursor.offsetIn(body.at.map)!;
  const earlier = cursor.open.detail.variables.filter(
    ({ name, at }) => /^_(?!ie_)/.test(name) && at.map === body.at.map && at.start >= body.at.start && at.end < offset,
  );
  return [
    ...magic.map((label) => ({
      label,
      kind: "variable" as const,
      detail: VARIABLES[label]!.type,
      documentation: VARIABLES[label]!.summary,
    })),
    { label: "_this", kind: "variable" },
    ...earlier.map(({ name }) => ({ label: name, kind: "variable" as const })),
  ];
}

/** Variables, commands, functions and macros that start with the typed letters or, from three on, have them in order. */
export function completeNames(cursor: Cursor): Completion[] {
  const range = cursor.word();
  const typed = cursor.source.text.slice(range.start, cursor.offset).toLowerCase();
  const pattern = new RegExp(`^${[...typed].map((letter) => `[^${letter}]*${letter}`).join("")}`);
  const fits = (name: string): boolean =>
    typed.length < 3 ? name.toLowerCase().startsWith(typed) : pattern.test(name.toLowerCase());
  const items = uniqueBy(variables(cursor), ({ label }) => label.toLowerCase()).filter(({ label }) => fits(label));
  if (typed[0] !== "_") {
    items.push(...completeCommands(cursor, fits));
    for (const { name } of functionRegistrars.values()) if (fits(name)) items.push({ label: name, kind: "function" });
    const expands = !cursor.unit!.map.quotes.includes('"') || cursor.unit!.map.inMacro(0);
    for (const name of (expands && typed && cursor.open.preprocessed?.macros.keys()) || [])
      if (fits(name)) items.push({ label: name, kind: "macro" });
  }
  return items.map((item) => ({ ...item, range }));
}
