import type { DebugProtocol as Dap } from "@vscode/debugprotocol";
import { LanguageService } from "../../features/service";
import { linesOf } from "../../text/lines";
import { uniqueBy } from "../../text/multimap";
import type { Connection } from "../connection";
import { columnFrom, lineFrom } from "../places";

const CONSOLE_FILE = "/console/input.sqf";
const MOST_NAMES = 200;

/** What only the session knows. */
export interface KnownNames {
  readonly locals: readonly string[];
  readonly macros: () => Iterable<string>;
  readonly globals: () => Promise<readonly string[]>;
}

/** Completes what is typed in the console. */
export class Completions {
  private service?: LanguageService;

  async of(
    client: Connection["client"],
    { text, line, column }: Dap.CompletionsArguments,
    known: KnownNames,
  ): Promise<Dap.CompletionItem[]> {
    const position = {
      line: line === undefined ? 0 : lineFrom(client, line) - 1,
      character: columnFrom(client, column) - 1,
    };
    const offset = linesOf({ path: CONSOLE_FILE, text }).offset(position);
    this.service ??= new LanguageService({ read: () => "", list: () => undefined });
    this.service.edit(CONSOLE_FILE, text);
    const { items } = this.service.complete(CONSOLE_FILE, offset);
    const written = items.map(({ label, detail, kind }) => ({
      label,
      detail,
      type: kind === "command" ? ("keyword" as const) : ("value" as const),
    }));
    if (items[0]?.kind === "event") return written;
    const typed = /\w*$/.exec(text.slice(0, offset))![0].toLowerCase();
    const fitting = (names: Iterable<string>): string[] =>
      [...names].filter((name) => name.toLowerCase().startsWith(typed)).slice(0, MOST_NAMES);
    const others = /^[a-z]/.test(typed) ? [...fitting(await known.globals()), ...fitting(known.macros())] : [];
    const named = [...known.locals, ...others].map((label) => ({ label, type: "variable" as const }));
    return uniqueBy([...named, ...written], ({ label }) => label);
  }
}
