import { nameOf, readEntry, readPart, type Entry } from "./commands/notation";
import { overloadsOf, type Overload } from "./commands/overloads";
import { SUBJECTS } from "./commands/table";
import { WIKI } from "./model";

export type { Entry, Form, Part, Shape } from "./commands/notation";
export type { Overload };

export interface Command {
  readonly name: string;
  readonly nular: readonly Overload[];
  readonly unary: readonly Overload[];
  readonly binary: readonly Overload[];
}

const commandOf = (name: string, overloads: readonly Overload[]): Command => ({
  name,
  nular: overloads.filter((overload) => !overload.right),
  unary: overloads.filter((overload) => overload.right && !overload.left),
  binary: overloads.filter((overload) => overload.left),
});

/** For commands that are not the game's own. */
export function defineCommands(source: Readonly<Record<string, readonly Overload[]>>): Map<string, Command> {
  return new Map(Object.entries(source).map(([name, overloads]) => [name.toLowerCase(), commandOf(name, overloads)]));
}

/** A run meets few of the commands, so the overloads of each are read when they are first asked for. */
class TableCommand implements Command {
  private read?: Command;

  constructor(
    readonly name: string,
    readonly text: string,
  ) {}

  get nular(): readonly Overload[] {
    return (this.read ?? this.readText()).nular;
  }

  get unary(): readonly Overload[] {
    return (this.read ?? this.readText()).unary;
  }

  get binary(): readonly Overload[] {
    return (this.read ?? this.readText()).binary;
  }

  private readText(): Command {
    return (this.read = commandOf(this.name, overloadsOf(this.text)));
  }
}

const table = new Map<string, TableCommand>();
for (const text of SUBJECTS.flatMap((subject) => subject.trim().split("\n\n"))) {
  const name = nameOf(text);
  table.set(name.toLowerCase(), new TableCommand(name, text));
}

/** The game's commands and operators, by lower-case name. */
export const commands: ReadonlyMap<string, Command> = table;

function bareEntry({ nular, unary, binary }: Command): Entry {
  const forms = [...nular, ...unary, ...binary].map(({ left, right, returns }) => ({
    left: left === undefined ? undefined : readPart(`left: ${left}`),
    right: right === undefined ? undefined : readPart(`right: ${right}`),
    returns,
  }));
  return { summary: "", serverOnly: false, forms };
}

const entries = new Map<Command, Entry>();

/** All that the table says of a command. It is read when first asked for, since a run needs few of them. */
export function entryOf(command: Command): Entry {
  let entry = entries.get(command);
  if (!entry) {
    const text = table.get(command.name.toLowerCase())?.text;
    entries.set(command, (entry = text ? readEntry(text) : bareEntry(command)));
  }
  return entry;
}

export function commandLink({ name }: Command): string {
  return WIKI + (/^\w+$/.test(name) ? name : "Operators");
}
