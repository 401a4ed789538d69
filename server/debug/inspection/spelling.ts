import type { ProbeTable } from "../../../runtime/debug/probe-table";
import { disk } from "../../disk/disk";
import { cached } from "../../text/multimap";
import { Files } from "../../files/files";

const GIVEN = "_thisEvent _thisEventHandler _thisArgs _thisScript _forEachIndex _fnc_scriptName _fnc_scriptNameParent";
const GLOBAL = /\b[a-z]\w*(?=\s*=[^=])|(?<=setVariable\s*\[\s*")\w+|\b\w+_fnc_\w+/gi;
/** As in `GVAR(name)`, which makes it the end of a name. */
const MACRO_ARGUMENT = /(?<=(?:GVAR|FUNC|PREP)\((?:\w+,)?)\w+(?=\))/g;

export type Spelling = (name: string) => string;

const wordsIn = (texts: readonly string[], pattern: RegExp): Map<string, string> =>
  new Map(
    texts
      .flatMap((text) => text.match(pattern) ?? [])
      .reverse()
      .map((word) => [word.toLowerCase(), word]),
  );

/** The game gives names in lower case. These give them back as the user's files have them. */
export class Spellings {
  private readonly locals = new Map<string, Map<string, string>>();
  private globals?: Spelling;

  private textOf(file: string): string {
    return new Files(disk).get(file)?.text ?? "";
  }

  /** The files may have been saved since. */
  forgetLocals(): void {
    this.locals.clear();
  }

  ofLocals(file = ""): Spelling {
    const words = cached(this.locals, file, () => wordsIn([file && this.textOf(file), GIVEN], /\b_\w+/g));
    return (name) => words.get(name) ?? name;
  }

  ofGlobals({ entries }: ProbeTable): Spelling {
    if (this.globals) return this.globals;
    const texts = entries.flatMap(({ file, probes }) => (probes.length > 0 ? this.textOf(file) : []));
    const [whole, ends] = [wordsIn(texts, GLOBAL), wordsIn(texts, MACRO_ARGUMENT)];
    return (this.globals = (name) => whole.get(name) ?? name.replace(/(?<=_)[^_]+$/, (end) => ends.get(end) ?? end));
  }
}
