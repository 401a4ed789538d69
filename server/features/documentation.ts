import { commandLink, type Command, type Overload } from "../../runtime/catalog/commands";
import type { GameEvent } from "../../runtime/catalog/model";
import { describeEvent } from "../../runtime/catalog/signature";

/** Makes any text show as itself in Markdown. */
export const plainText = (text: string): string =>
  text.replace(/\s+/g, " ").replace(/[\\`*_[\]<>!#|~&$]|:(?=\/\/)|(?<=www)\./g, "\\$&");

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

export const overloadsOf = ({ nular, unary, binary }: Command): Overload[] => [...nular, ...unary, ...binary];

export const describeOverload = (name: string, { left, right, returns }: Overload): string =>
  `${[left, name, right].filter(Boolean).join(" ")} -> ${returns}`;

export function documentCommand(command: Command): string {
  const overloads = overloadsOf(command);
  const versions = [...new Set(overloads.map(({ since }) => since))];
  const note = ({ since }: Overload): string => (versions.length > 1 && since ? `  (since ${since})` : "");
  const lines = overloads.map((overload) => describeOverload(command.name, overload) + note(overload));
  const since = versions.length === 1 && versions[0] ? `Since Arma 3 ${versions[0]}. ` : "";
  return `${codeBlock(lines.join("\n"), "text")}\n\n${since}[Wiki](${commandLink(command)})`;
}
