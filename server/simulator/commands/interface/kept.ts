import { commands } from "../../../../runtime/catalog/commands";
import { FORMS } from "../../language/dispatch";
import { copy, type Value } from "../../language/values";
import type { Commands, Nular, Script, Unary } from "../types";

export const namesIn = (names: string): string[] => names.split(/\s+/).filter(Boolean);

export const hasForm = (name: string, form: keyof Commands): boolean =>
  Boolean(commands.get(name.toLowerCase())?.[form].length);

/** Every form of commands that change nothing a script can read. The dispatcher records their calls. */
export function recorded(names: string, result?: Value): Commands {
  const unknown = namesIn(names).find((name) => !commands.has(name.toLowerCase()));
  if (unknown) throw new Error(`${unknown} is not in the command table.`);
  const inForm = (form: keyof Commands): Record<string, () => Value> =>
    Object.fromEntries(namesIn(names).flatMap((name) => (hasForm(name, form) ? [[name, () => copy(result)]] : [])));
  return Object.fromEntries(FORMS.map((form) => [form, inForm(form)]));
}

class Settings {
  readonly values = new Map<string, Value>();
}

/** Settings of the mission that a unary command writes and a nular one reads. */
export function settings(rows: readonly (readonly [getter: string, setter: string, initial: Value])[]): Commands {
  const nular: Record<string, Nular> = {};
  const unary: Record<string, Unary> = {};
  const valuesIn = ({ game }: Script): Map<string, Value> => game.world.part(Settings).values;
  for (const [getter, setter, initial] of rows) {
    nular[getter] = (script) => valuesIn(script).get(getter) ?? initial;
    unary[setter] = (value: Value, script) => void valuesIn(script).set(getter, value);
  }
  return { nular, unary };
}
