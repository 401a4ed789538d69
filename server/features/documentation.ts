import type { Callback, Registrar } from "../../runtime/catalog/callbacks/model";
import type { GameEvent } from "../../runtime/catalog/model";
import { describeEvent, describeThis } from "../../runtime/catalog/signature";
import { isAny } from "../analysis/types";

export const RULE = "\n\n---\n\n";

/** Makes any text show as itself in Markdown. */
export const plainText = (text: string): string =>
  text.replace(/\s+/g, " ").replace(/[\\`*_[\]<>!#|~&$]|:(?=\/\/)|(?<=www)\./g, "\\$&");

/** A type in the words of the game, which does not tell units and projectiles from other objects. */
export const shownType = (type: string): string =>
  [
    ...new Set(
      type
        .replace(/\b(Unit|Projectile)\b/g, "Object")
        .replace(/\bAny\[\](?!\[)/g, "Array")
        .split("|"),
    ),
  ].join("|");

/** Nothing for a type that says nothing. */
export const knownType = (type: string): string | undefined =>
  isAny(type) || type === "Nothing" ? undefined : shownType(type);

export function codeBlock(code: string, language = "sqf"): string {
  const longestRun = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longestRun + 1);
  return `${fence}${language}\n${code}\n${fence}`;
}

export function notesOn({ since, params, configOnly, obsolete, uncertain }: GameEvent): string[] {
  const later = params.filter((param) => param.since).map((param) => `${param.name} ${param.since}`);
  const nilable = params.filter((param) => param.nilable).map((param) => param.name);
  return [
    since && `Since Arma 3 ${since}.`,
    later.length > 0 && `Parameters added later: ${later.join(", ")}.`,
    nilable.length > 0 && `Can be nil: ${nilable.join(", ")}.`,
    configOnly && "Config only.",
    obsolete && "Obsolete.",
    uncertain && `Uncertain: ${uncertain.why}`,
  ].filter((note) => typeof note === "string");
}

export function documentEvent(event: GameEvent): string {
  const footer = [
    plainText([`Family: ${event.family}.`, ...notesOn(event)].join(" ")),
    event.link && `[Wiki](${event.link})`,
  ];
  return [codeBlock(describeEvent(event), "text"), plainText(event.summary), footer.filter(Boolean).join(" ")].join(
    "\n\n",
  );
}

const SEES: Readonly<Record<Callback["sees"], string>> = {
  nobody: "Sees no locals of the script that it comes from.",
  dispatcher: "Sees its dispatcher's locals, and none of the script that it comes from.",
  raiser: "Sees the locals of the code that raises it on the same machine.",
  unknown: "",
};
const SUSPENDS: Readonly<Record<Callback["suspends"], string>> = {
  yes: "Scheduled: it may sleep.",
  no: "Unscheduled: it cannot sleep.",
  "as raised": "May sleep only when scheduled code on the same machine raises it.",
  unknown: "",
};
const RUNS_ON: Readonly<Record<NonNullable<Callback["runsOn"]>, string>> = {
  all: "Runs on any machine.",
  server: "Runs on the server.",
  dedicated: "Runs on a dedicated server.",
  interface: "Runs on a player's machine.",
  notServer: "Runs on the clients.",
};

/** How a callback runs, in a few sentences. */
export function settingOf({ variables = [], sees, suspends, runsOn, needs, lasts }: Callback): string {
  const machine = runsOn ?? needs;
  const sets = variables.length > 0 && `Sets ${variables.join(", ")}.`;
  const time = lasts === "once" ? "Runs once." : `Lasts ${lasts}.`;
  return plainText([sets, SEES[sees], SUSPENDS[suspends], machine && RUNS_ON[machine], time].filter(Boolean).join(" "));
}

export function documentCallback({ source }: Registrar, callback: Callback): string {
  const { slot, passes } = callback;
  const passed =
    passes === "args" ? "the arguments" : passes === "event" ? "what the event passes" : describeThis(passes);
  const summary = typeof passes === "object" ? `${plainText(passes.summary)} ` : "";
  return `${codeBlock(`${slot}: _this is ${passed}`, "text")}\n\n${summary}${settingOf(callback)} [Source](${source})`;
}
