import type { Location } from "../../text/location";
import type { Code, Origin } from "./code";
import type { Outcome } from "./flow";
import type { Namespace, Value } from "./values";

export type Form = "nular" | "unary" | "binary";

export interface Implementation {
  /** Takes the operands, then the script. */
  readonly run: (...operands: unknown[]) => Outcome;
  /** Throws unless the table has an overload for these. */
  check(left: Value, right: Value): void;
}

export interface Fault {
  readonly message: string;
  readonly origin?: Origin;
  readonly at?: number;
  /** As `diag_stacktrace` gives it. */
  readonly trace?: Value[];
  /** What the simulator had made up that the statement rests on, and so a likely cause. */
  readonly lastGap?: string;
  /** The script has had this error at this place before. */
  readonly repeated?: boolean;
  /** The game would say nothing here, so no script hears of it. */
  readonly unseen?: boolean;
}

/** All that the language asks of the game around it. */
export interface Machine {
  readonly namespaces: { readonly mission: Namespace };
  /** Commands and assignments, for measuring what a script costs. */
  commandsRun: number;
  /** The script whose turn it is, and the last thing that the simulator had to make up for it. */
  running?: { lastGap?: string };
  /** Present while a test reads the calls that are made. */
  readonly calls?: { functionCalled(name: string, code: Code, args: Value): void };
  /** Throws for one that it lacks. */
  command(form: Form, key: string, name: string): Implementation;
  isCommand(key: string): boolean;
  /** For a function that is called and not defined. Throws if only the game has it and nothing stands in. */
  standIn(name: string): Code | undefined;
  compile(source: Origin | string): Code;
  lineOf(location: Location): number;
  log(bytes: string): void;
  report(fault: Fault): void;
}
