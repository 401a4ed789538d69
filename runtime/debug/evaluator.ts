import { basename } from "node:path";
import type { Link } from "../host/link";
import { DEBUG, EVALUATION_MARKS } from "./protocol";
import type { Sketched } from "./show";

/** Where an expression stands. */
export interface Standpoint {
  /** How many of the stopped script's scopes it sees, from the outermost. */
  readonly scopes: number;
  /** The script has met an error, and its locals are only a record. */
  readonly hasFailed?: boolean;
  /** In the namespace in which the script stopped. */
  readonly inItsNamespace?: boolean;
}

export interface Fault {
  readonly message: string;
  /** The code from the fault on. */
  readonly excerpt: string;
  /** In the user's files. */
  readonly place?: { readonly file: string; readonly line: number };
  /** Not in the evaluated code or what that calls, but in a handler that it set off. */
  readonly isElsewhere: boolean;
}

export const NOWHERE: Standpoint = { scopes: 0 };
export const LONGEST_RESULT = 100_000;

const EVALUATE = `(_this call ${DEBUG}evaluate) params ["_ie_result", "_ie_unreached"];
[[[_ie_result], ${LONGEST_RESULT}, _this select 5] call ${DEBUG}show select 0, _ie_unreached]`;

function lineOf({ message, excerpt, place }: Fault): string {
  const text = message.replace(/\s+/g, " ").trim();
  const waits = /suspend/i.test(text) || /^(sleep|uiSleep|waitUntil)\b/i.test(excerpt);
  const where = place ? ` (${basename(place.file)}:${place.line})` : "";
  return `${text}${where}${waits ? ". The game waits for this code, so it cannot wait itself. Write `[] spawn {...}` around it." : ""}`;
}

function whyUnreached(name: string, { hasFailed }: Standpoint): string {
  if (hasFailed) return `${name} cannot be set: after an error, the game gives only a record of the script's locals.`;
  if (name === "_this") return "_this cannot be set from the debugger, only its elements.";
  return `${name} cannot be set: an inner scope hides it, and SQF reaches only the innermost local of a name.`;
}

/** Runs the user's expressions, and makes one line of what goes wrong in them. */
export class Evaluator {
  /** Before the first mission no event tells of an error, and the game's own report is all there is. */
  hearsErrors = false;
  private faults?: Fault[];

  constructor(private readonly link: Link) {}

  get isAtWork(): boolean {
    return this.faults !== undefined;
  }

  hear(fault: Fault): void {
    this.faults?.push(fault);
  }

  /** `onOther` hears of the errors that the work has outlived. */
  attempt<T>(work: () => T, onOther?: (line: string) => void): T {
    const { link, hearsErrors, faults: outer } = this;
    const faults: Fault[] = (this.faults = []);
    let hasFailed = false;
    if (hearsErrors) link.log.add(EVALUATION_MARKS.begin);
    try {
      return work();
    } catch (error) {
      hasFailed = true;
      const own = faults.find(({ isElsewhere }) => !isElsewhere);
      const said = (error as Error).message.replace(/^This failed in the game: (see its log)?/, "");
      throw new Error(own ? lineOf(own) : said.replace(/\s+/g, " ") || "The game met an error in this code.", {
        cause: error,
      });
    } finally {
      this.faults = outer;
      if (hearsErrors) link.log.add(EVALUATION_MARKS.end);
      const others = faults.filter(({ isElsewhere }) => isElsewhere || !hasFailed);
      for (const line of new Set(others.map(lineOf))) onOther?.(line);
    }
  }

  /** For within `attempt`. The code sees `given` as `_ie_given`. */
  evaluate(code: string, from: Standpoint, { keeps = true, given = 0 } = {}): Sketched {
    const { scopes, hasFailed = false, inItsNamespace = false } = from;
    const values = [code, scopes, hasFailed, inItsNamespace, given, keeps];
    const [result, [unreached]] = this.link.run("This", EVALUATE, values) as [Sketched, string[]];
    if (unreached) throw new Error(whyUnreached(unreached, from));
    return result;
  }
}
