import type { Location } from "./location";

export const SEVERITIES = ["error", "warning", "info", "hint"] as const;
export type Severity = (typeof SEVERITIES)[number];

/** Every diagnostic code, with what it stands for. docs/rules.md has a section for each. */
export const RULES = {
  "unknown-event": "The game has no event of this name.",
  "wrong-family": "The event exists, but not for this command or target.",
  "callback-arity": "The handler reads a value that the event does not pass.",
  "param-type": "The handler takes a value for another type than the event passes.",
  "param-order": "The handler's parameter names are those of other positions.",
  "return-type": "The handler's result is not what the engine expects.",
  "remove-mismatch": "A handler's id is removed under another event than it was added to.",
  "game-version": "This needs a newer game than the project asks for.",
  "game-not-waiting": "A plugin calls the game at a moment when the game is not waiting for it.",
  "obsolete-event": "The game no longer raises this event.",
  syntax: "The code does not compile.",
  "missing-include": "An included file was not found, so its macros are unknown.",
  "unknown-macro": "This looks like a macro, but none of that name is defined.",
  "macro-arguments": "A macro was given the wrong number of arguments.",
  "unknown-command": "This is used as a command, but the command table lacks it.",
  limit: "The input is past one of the checker's limits.",
  "project-file": "intercept.json is broken.",
  unreadable: "The file could not be read.",
} as const;
export type Code = keyof typeof RULES;

export interface Edit {
  readonly location: Location;
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
  /** There is one sensible repair and this is it, so `check --fix` may apply it unseen. */
  readonly safe: boolean;
}

export interface Finding {
  readonly code: Code;
  readonly severity: Severity;
  readonly message: string;
  readonly location: Location;
  readonly related?: readonly { readonly location: Location; readonly message: string }[];
  readonly fixes?: readonly Fix[];
}
