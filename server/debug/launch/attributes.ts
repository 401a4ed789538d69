import { Failure } from "../../failure";
import type { Role } from "../../simulator/world/surroundings";

/** A launch attribute by which the client names the file in the active editor, or a folder that the user has picked. */
export const OPEN_FILE = "__openFile";

/** The keys of a launch configuration that say what to run, and how. */
export interface LaunchAttributes {
  readonly target?: string;
  readonly project?: string;
  readonly mission?: string;
  readonly world?: string;
  readonly script?: string;
  readonly gamePath?: string;
  readonly mods?: readonly string[];
  readonly args?: readonly string[];
  /** As `hemtt launch` takes them. */
  readonly hemttProfile?: string | readonly string[];
  readonly stubMissing?: boolean;
  readonly role?: Role;
  readonly timeout?: number;
  readonly [OPEN_FILE]?: string;
}

type Expectation = readonly [inWords: string, holds: (value: unknown) => boolean];

const isText = (value: unknown): value is string => typeof value === "string";
const isList = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const TEXT: Expectation = ["a string", isText];
const LIST: Expectation = ["a list of strings", isList];

const oneOf = (...words: string[]): Expectation => [
  `"${words.slice(0, -1).join('", "')}" or "${words.at(-1)}"`,
  (value) => words.includes(value as string),
];

const EXPECTED: Readonly<Record<keyof LaunchAttributes, Expectation>> = {
  target: oneOf("game", "server", "simulator"),
  project: TEXT,
  mission: TEXT,
  world: ["a terrain's class name, such as Altis", (value) => isText(value) && /^\w+$/.test(value)],
  script: TEXT,
  gamePath: TEXT,
  mods: LIST,
  args: LIST,
  hemttProfile: ["a name or a list of names", (value) => isText(value) || isList(value)],
  stubMissing: ["true or false", (value) => typeof value === "boolean"],
  role: oneOf("single", "host", "dedicated", "client", "headless"),
  timeout: ["a number of seconds", (value) => Number(value) >= 0],
  [OPEN_FILE]: TEXT,
};

export function checkAttributes(attributes: LaunchAttributes): void {
  for (const [key, [inWords, holds]] of Object.entries(EXPECTED)) {
    const value: unknown = attributes[key as keyof LaunchAttributes];
    if (value !== undefined && value !== null && !holds(value))
      throw new Failure(`"${key}" is ${JSON.stringify(value)}; it must be ${inWords}.`);
  }
}
