import { fnc } from "../wire/protocol";
import { placesIn, type Place } from "./code-places";
import type { Tie, Use } from "./code-uses";

// The SQF around lambdas that stand for code. No key is part of a request's source, so the game compiles each only once.

/** A request's source, taken apart. */
export interface Request {
  /** What follows the statement that names the values. */
  readonly body: string;
  readonly places: ReadonlyMap<number, Place>;
  /** It is one command and its operands, so the table of commands can judge it. */
  readonly isCommand: boolean;
}

const COMMAND = /^(?:\(_this select 0\) )?\S+ \(_this select [01]\)$/;
const NAMING = /^params \[(?:"_ie_\d+",?)+\]; /;

const requests = new Map<string, Request | undefined>();

function read(source: string): Request | undefined {
  const isCommand = COMMAND.test(source);
  if (!isCommand && !NAMING.test(source)) return undefined;
  const body = isCommand ? source.replace(/\(_this select (\d)\)/g, "_ie_$1") : source.replace(NAMING, "");
  return { body, places: placesIn(body), isCommand };
}

/** Nothing for SQF that is neither a command's, a template's nor a function's call. */
export function requestOf(source: string): Request | undefined {
  if (!requests.has(source)) requests.set(source, read(source));
  return requests.get(source);
}

/** What to insert where, so that the game learns of a tie just before the command runs. */
function insertionsFor({ start, end, takerAt }: Place, { target }: Tie, index: number): [number, string][] {
  const tie = (to: string): string => `[${to}, _ie_ties select ${index}] call ${fnc("tie")}`;
  if (target === "left") return [[takerAt, `call {${tie("_this")}; _this} `]];
  return [
    [start, "("],
    [end, ` call {${tie(target === "first" ? "_this param [0]" : "false")}; _this})`],
  ];
}

/** Takes the request's values, and after them a holder and its keys for each tie. */
export function sourceWith({ body }: Request, count: number, ties: readonly [Place, Tie][]): string {
  const tied = ties
    .flatMap(([place, tie], index) => insertionsFor(place, tie, index))
    .sort(([one], [other]) => other - one)
    .reduce((text, [at, insertion]) => text.slice(0, at) + insertion + text.slice(at), body);
  const names = [...Array.from({ length: count }, (_, index) => `"_ie_${index}"`), '"_ie_ties"'];
  // A lambda is to see neither the values as `_this`, nor the `_y` of a loop that has led here.
  return `params [${names}]; private "_y"; [] call {${tied}}`;
}

/** The code that stands for a lambda, which reads no more than `count` parameters. It is harmless without the mod. */
export function lambdaSource(key: string, { variables, result, lasts, asText }: Use, count: number): string {
  const passed = variables ? `{[${variables.slice(0, count)}]}` : Math.min(count, 999_999);
  const call = `private _ie_lambda = ["${key}", ${passed}]; private _ie_given = call (missionNamespace getVariable ["${fnc("lambda")}", {[]}])`;
  const source =
    lasts === "for the call"
      ? `${call}; if (_ie_given isEqualTo []) throw "A lambda gave no answer."; _ie_given param [0]`
      : `${call}; _ie_given param [0${result === "condition" ? ", false" : ""}]`;
  // Some functions paste a string into an expression of their own.
  return asText ? `call {${source}}` : source;
}
