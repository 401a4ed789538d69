import type { Finding } from "../text/finding";
import type { Check, Judging } from "./check";
import { plural } from "./wording";

/** More than this many in one file mean that it is not SQF, or that one fault has upset all that follows. */
const MOST_SYNTAX_ERRORS = 4;

/** Leaves one finding of a script whose text is so broken that the others are echoes of it. */
export function withoutEchoes({ facts: { main, file }, flow }: Judging, findings: readonly Finding[]): Finding[] {
  const here = findings.filter(({ location }) => location.file === file);
  const errors = here.filter(({ code, severity }) => code === "syntax" && severity === "error");
  if (!main || errors.length < 2) return [...findings];
  const loaded = flow.referencesTo(main).length > 0 || flow.keysOf(main).length > 0;
  const many = errors.length > MOST_SYNTAX_ERRORS;
  if (loaded && !many) return [...findings];
  const [first] = errors.sort((one, other) => one.location.start - other.location.start);
  const more = plural(errors.length - 1, "more syntax error");
  const isNotes = !loaded && many;
  const rest = isNotes
    ? `Nothing here loads this file, and with ${more} it may not be meant as SQF.`
    : `The file has ${more}.`;
  const echoes = new Set(many ? here : [...errors, ...here.filter(({ code }) => code === "unknown-command")]);
  const summary: Finding = { ...first!, message: `${first!.message} ${rest}`, severity: isNotes ? "warning" : "error" };
  return [summary, ...findings.filter((finding) => !echoes.has(finding))];
}

/** What was found while the file was read. */
export const reading: Check = {
  rules: {
    "game-not-waiting": "A plugin calls the game at a moment when the game is not waiting for it.",
    "changes-copy": "A plugin has a command change an array or hash map that is only a copy.",
    syntax: "The code does not compile, or the config does not parse.",
    "missing-include": "An included file was not found, so its macros are unknown.",
    "unknown-macro": "This looks like a macro, but none of that name is defined.",
    "macro-arguments": "A macro was given the wrong number of arguments.",
    "unknown-command": "This is used as a command, but the command table lacks it.",
    limit: "The input is past one of the checker's limits.",
    "project-file": "intercept.json or the baseline is broken.",
    unreadable: "The file could not be read.",
  },
  run: ({ facts }) => facts.problems,
};
