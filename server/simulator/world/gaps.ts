import { cached } from "../../text/multimap";
import { FatalError, fromBytes } from "../language/values";

const HEADINGS = {
  command: "Commands that the simulator lacks gave neutral values",
  function: "Functions that only the game has did nothing",
  file: "Files that only the game has were taken as empty",
  fact: "What only the game knows was taken as false, zero or empty",
};

export type GapKind = keyof typeof HEADINGS;

export const STUB_ADVICE = "With --stub-missing the script would go on";

const MOST_WARNINGS = 20;
const MOST_OF_A_KIND = 3;

/** Many names that start with the same `CfgVehicles >> ` become one with a count. */
function folded(names: readonly string[]): string[] {
  const byStart = new Map<string, string[]>();
  for (const name of names) cached(byStart, name.split(" >> ")[0]!.toLowerCase(), () => []).push(name);
  return [...byStart.values()].flatMap((group) =>
    group.length > MOST_OF_A_KIND ? `${group.at(-1)!.split(" >> ")[0]} (${group.length} entries)` : group,
  );
}

/** Where the simulator meets something that only the game has. It never makes up an answer without saying so. */
export class Gaps {
  private readonly stubbed = new Map<GapKind, Map<string, string>>();
  private readonly warned = new Set<string>();
  private assumptions = 0;

  constructor(
    readonly stubMissing: boolean,
    private readonly onWarning: (line: string) => void,
    private readonly onMadeUp: (name: string) => void,
  ) {}

  private note(kind: GapKind, name: string): void {
    const names = this.stubbed.get(kind) ?? new Map<string, string>();
    this.stubbed.set(kind, names);
    if (!names.has(name.toLowerCase())) names.set(name.toLowerCase(), fromBytes(name));
  }

  /** Ends the script with the message or, if stubbing is on, notes the name and gives the neutral value. */
  lack<T>(kind: GapKind, name: string, message: string, neutral: T): T {
    if (!this.stubMissing) throw new FatalError(`${message}. ${STUB_ADVICE}`);
    this.note(kind, name);
    this.onMadeUp(name);
    return neutral;
  }

  /** For a guess that lets the script go on in any case. It is a warning, once for each name, or is listed at the end. */
  assume(name: string, message: string): void {
    this.onMadeUp(name);
    if (this.stubMissing) return this.note("fact", name);
    if (this.warned.has(name.toLowerCase())) return;
    this.warned.add(name.toLowerCase());
    if (++this.assumptions <= MOST_WARNINGS) this.onWarning(`Simulator: ${fromBytes(message)}.`);
    else this.note("fact", name);
  }

  /** Says a thing once. */
  warn(sentence: string): void {
    if (!this.warned.has(sentence)) this.onWarning(`Simulator: ${sentence}`);
    this.warned.add(sentence);
  }

  names(kind: GapKind): string[] {
    return [...(this.stubbed.get(kind)?.values() ?? [])].sort((one, other) => one.localeCompare(other, "en"));
  }

  /** A line for each kind of thing that was stubbed. */
  summary(): string[] {
    return (Object.keys(HEADINGS) as GapKind[]).flatMap((kind) => {
      const names = folded(this.names(kind));
      return names.length > 0 ? `Simulator: ${HEADINGS[kind]}: ${names.join(", ")}.` : [];
    });
  }
}
