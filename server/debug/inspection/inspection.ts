import type { DebugProtocol as Dap } from "@vscode/debugprotocol";
import type { Notice, Shown, Step, Stop } from "../../../runtime/debug/protocol";
import { Failure } from "../../failure";
import { LanguageService } from "../../features/service";
import type { Connection, RequestTable } from "../connection";
import { lineFor, sourceFor } from "../places";
import { Frames } from "./frames";
import { Noise } from "./noise";
import { StoppedView } from "./stopped-view";

const THREAD = 1;
const CONSOLE_FILE = "/console/input.sqf";
const STOP_REASONS = {
  breakpoint: "breakpoint",
  step: "step",
  pause: "pause",
  event: "function breakpoint",
  exception: "exception",
};

export const INSPECTION_CAPABILITIES: Dap.Capabilities = {
  supportsCompletionsRequest: true,
  supportsExceptionInfoRequest: true,
  supportsEvaluateForHovers: true,
  supportsHitConditionalBreakpoints: true,
  completionTriggerCharacters: ['"', "_"],
};

/** Answers the editor's requests to step, and to look into the game. */
export class Inspection {
  private readonly view = new StoppedView();
  private readonly noise = new Noise();
  private console?: LanguageService;

  readonly requests: RequestTable = {
    threads: () => ({ threads: [{ id: THREAD, name: "SQF" }] }),
    continue: () => this.resume("continue"),
    next: () => this.resume("over"),
    stepIn: () => this.resume("in"),
    stepOut: () => this.resume("out"),
    pause: () => this.connection.agent.ask("pause"),
    stackTrace: () => ({
      stackFrames: this.view.frames.map(({ name, file, line }, id) => ({
        id,
        name,
        source: file && sourceFor(this.connection.client, file),
        line: file ? lineFor(this.connection.client, line) : 0,
        column: file ? 1 : 0,
      })),
      totalFrames: this.view.frames.length,
    }),
    scopes: ({ frameId }: Dap.ScopesArguments) => ({ scopes: this.view.scopes(frameId) }),
    variables: ({ variablesReference }: Dap.VariablesArguments) => ({
      variables: this.view.variables(variablesReference),
    }),
    exceptionInfo: () => ({
      exceptionId: "Script error",
      description: this.view.stop?.description,
      breakMode: "always",
    }),
    evaluate: (args: Dap.EvaluateArguments) => this.evaluate(args),
    completions: (args: Dap.CompletionsArguments) => this.completions(args),
  };

  constructor(private readonly connection: Connection) {}

  stopped(stop: Stop): void {
    this.show(stop);
    this.connection.send("stopped", { reason: STOP_REASONS[stop.reason], threadId: THREAD, text: stop.description });
  }

  /** Takes each notice that the adapter has no use for. */
  notice(notice: Notice): void {
    if (notice.kind === "stopped") this.stopped(notice.stop);
  }

  /** Whether a line of the game's log only repeats what the debugger has answered. */
  isOwnNoise(line: string): boolean {
    return this.noise.takes(line);
  }

  describe(shown: Shown): Dap.EvaluateResponse["body"] {
    const { value, type, variablesReference } = this.view.variable(shown);
    return { result: value, type, variablesReference };
  }

  /** Has the editor read its variables again. */
  changed(): void {
    if (this.view.stop && this.connection.client.supportsInvalidatedEvent)
      this.connection.send("invalidated", { areas: ["variables"], threadId: THREAD });
  }

  private show(stop: Stop | undefined): void {
    const { probes, paths } = this.connection.debuggee!;
    this.view.show(stop, new Frames(probes, paths));
  }

  private resume(step: Step): object {
    this.show(undefined);
    // After the response, which must reach the editor before the next stop does.
    setImmediate(() => this.connection.agent.ask("resume", step).catch(() => {}));
    return { allThreadsContinued: true };
  }

  private async evaluate({ expression, context }: Dap.EvaluateArguments): Promise<Dap.EvaluateResponse["body"]> {
    // Pointing at a command must not run it.
    if (context === "hover" && !(/^_\w+$|^\w+_\w+$/.test(expression) && !/^diag_/i.test(expression)))
      throw new Failure("This is not a variable.");
    return this.describe(await this.connection.agent.ask("evaluate", expression));
  }

  private completions({ text, column }: Dap.CompletionsArguments): Dap.CompletionsResponse["body"] {
    this.console ??= new LanguageService({ read: () => "", list: () => undefined });
    this.console.edit(CONSOLE_FILE, text);
    const locals = (this.view.frames[0]?.locals ?? []).map(({ name }) => ({ label: name, type: "variable" as const }));
    const { items } = this.console.complete(CONSOLE_FILE, column - 1);
    const named = items.map(({ label, detail, kind }) => ({
      label,
      detail,
      type: kind === "command" ? ("keyword" as const) : ("value" as const),
    }));
    return {
      targets: [...named, ...(items[0]?.kind === "event" ? [] : locals.filter(({ label }) => label !== "_this"))],
    };
  }
}
