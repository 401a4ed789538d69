import { aceForms, aceFunctions } from "./callbacks/ace";
import { actionCommands, actionForms, actionFunctions } from "./callbacks/actions";
import { cbaFunctions } from "./callbacks/cba";
import { handlerCommands, handlerFunctions } from "./callbacks/handlers";
import type { Registrar } from "./callbacks/model";
import { scriptCommands, scriptFunctions, stateMachine } from "./callbacks/scripts";

// Every place that takes code. A new one is a row in the file of its subject.

const byKey = (registrars: readonly Registrar[]): ReadonlyMap<string, Registrar> =>
  new Map(registrars.map((registrar) => [registrar.name.toLowerCase(), registrar]));

export const commandRegistrars = byKey([...handlerCommands, ...actionCommands, ...scriptCommands]);

export const functionRegistrars = byKey([
  ...handlerFunctions,
  ...actionFunctions,
  ...scriptFunctions,
  ...cbaFunctions,
  ...aceFunctions,
]);

/** The config classes whose keys are fixed, and hold code. */
export const keyedForms: readonly Registrar[] = [...actionForms, ...aceForms, stateMachine];

export const slotIndex = ({ slots }: Registrar, name: string): number => slots.findIndex((slot) => slot.name === name);
