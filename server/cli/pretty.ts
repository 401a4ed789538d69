import { createColors } from "picocolors";
import { plural } from "../checks/wording";
import type { Place, Report, Reported } from "./report";

const WIDTH = 120;

const { env } = process;
export const colours = createColors(
  !env.NO_COLOR && (env.FORCE_COLOR ? env.FORCE_COLOR !== "0" : Boolean(process.stdout.isTTY) && env.TERM !== "dumb"),
);

const PAINT = { error: colours.red, warning: colours.yellow, info: colours.blue, hint: colours.gray };

/** A file's text must not be able to steer the terminal. */
export const printable = (text: string): string => text.replaceAll("\t", "    ").replace(/\p{Cc}/gu, "\uFFFD");

export const showPlace = ({ file, line, column }: Place): string => `${printable(file)}:${line}:${column}`;

function frame({ place, sourceLine, severity }: Reported): string[] {
  if (!sourceLine.trim()) return [];
  const start = place.column - 1;
  const from = start > WIDTH - 20 ? start - 40 : 0;
  const end = Math.min(place.endLine === place.line ? place.endColumn - 1 : sourceLine.length, from + WIDTH);
  const shown = (cutFrom: number, cutTo: number): string => printable(sourceLine.slice(cutFrom, cutTo));
  const gutter = String(place.line).padStart(5);
  const lead = from > 0 ? "…" : "";
  const marks =
    " ".repeat(lead.length + shown(from, start).length) +
    PAINT[severity]("^".repeat(Math.max(1, shown(start, end).length)));
  return [
    `${colours.gray(`${gutter} |`)} ${lead}${shown(from, from + WIDTH)}${sourceLine.length > from + WIDTH ? "…" : ""}`,
    `${colours.gray(`${" ".repeat(gutter.length)} |`)} ${marks}`,
  ];
}

function entry(diagnostic: Reported): string {
  const { place, severity, code, message, related } = diagnostic;
  const elsewhere = related.filter((one) => one.place.file !== place.file || Math.abs(one.place.line - place.line) > 3);
  return [
    `${colours.bold(showPlace(place))} ${PAINT[severity](severity)} ${colours.gray(code)} ${printable(message)}`,
    ...frame(diagnostic),
    ...elsewhere.map((one) => colours.gray(`      ${showPlace(one.place)} ${printable(one.message)}`)),
    "",
  ].join("\n");
}

export function pretty({ files, skipped, accepted, diagnostics, stats }: Report): string {
  const count = (...severities: string[]): number =>
    diagnostics.filter(({ severity }) => severities.includes(severity)).length;
  const fixable = diagnostics.filter((diagnostic) => diagnostic.fixable).length;
  const totals = `${plural(count("error"), "error")}, ${plural(count("warning"), "warning")} and ${plural(count("info", "hint"), "note")}`;
  const lines = [
    ...diagnostics.map(entry),
    `${diagnostics.length ? totals : "No problems"} in ${plural(files, "file")}.${fixable ? ` --fix mends ${fixable}.` : ""}`,
  ];
  if (accepted > 0) lines.push(`The baseline accepts ${plural(accepted, "more finding")}; --no-baseline shows them.`);
  if (skipped > 0) lines.push(`Skipped ${plural(skipped, "file")} of generated data; name one to check it.`);
  else if (files === 0)
    lines.push("Nothing to check was found here: no script, config.cpp or description.ext that is not ignored.");
  if (stats) {
    const share = stats.registrations ? (100 * stats.resolved) / stats.registrations : 100;
    lines.push(
      `${stats.resolved} of ${plural(stats.registrations, "registration")} (${share.toFixed(1)}%) resolved to code that was checked.`,
    );
  }
  return lines.join("\n");
}
