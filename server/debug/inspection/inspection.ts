import type { DebugProtocol as Dap } from "@vscode/debugprotocol";
import { setTimeout as delay } from "node:timers/promises";
import type { Notice, Shown, Step, Stop } from "../../../runtime/debug/protocol";
import { EXTENSION } from "../../../runtime/wire/protocol";
import { disk } from "../../disk/disk";
import { Failure } from "../../failure";
import { linesOf } from "../../text/lines";
import { Files } from "../../files/files";
import type { Connection, RequestTable } from "../connection";
import { columnFrom, fileFrom, lineFrom } from "../places";
import { Completions } from "./completions";
import { asOperand, isVariableName, macroCallAt, placeOf, readingOf } from "./expressions";
import { placeFrames, stackFrameOf, type PlacedFrame } from "./frames";
import { preprocessAfter } from "./macros";
import { Noise } from "./noise";
import { Spellings } from "./spelling";
import { Variables } from "./variables";

const THREAD = 1;
const STOP_REASONS = {
  breakpoint: "breakpoint",
  step: "step",
  pause: "pause",
  event: "function breakpoint",
  exception: "exception",
};
/** A game that runs no frames, as in its menu, must not hold up typing. */
const COMPLETION_MILLISECONDS = 1000;

export const INSPECTION_CAPABILITIES: Dap.Capabilities = {
  supportsCompletionsRequest: true,
  supportsExceptionInfoRequest: true,
  supportsEvaluateForHovers: true,
  supportsHitConditionalBreakpoints: true,
  supportsSetVariable: true,
  supportsSetExpression: true,
  supportsClipboardContext: true,
  completionTriggerCharacters: ['"', "_"],
};

/** Answers the editor's requests to step, and to look into the game. */
export class Inspection {
  private readonly variables: Variables;
  private readonly completions = new Completions();
  private readonly spellings = new Spellings();
  private readonly noise = new Noise();
  private stop?: Stop;
  private frames: readonly PlacedFrame[] = [];
  /** Its macros go on working in the console while the game runs. */
  private lastFile?: string;

  readonly requests: RequestTable = {
    threads: () => ({ threads: [{ id: THREAD, name: "SQF" }] }),
    continue: () => this.resume("continue"),
    next: () => this.resume("over"),
    stepIn: () => this.resume("in"),
    stepOut: () => this.resume("out"),
    pause: () => this.connection.agent.ask("pause"),
    stackTrace: ({ startFrame = 0, levels }: Dap.StackTraceArguments) => ({
      stackFrames: this.frames
        .map((frame, id) => stackFrameOf(this.connection.client, frame, id))
        .slice(startFrame, levels ? startFrame + levels : undefined),
      totalFrames: this.frames.length,
    }),
    scopes: ({ frameId }: Dap.ScopesArguments) => ({ scopes: this.scopes(frameId) }),
    variables: async (args: Dap.VariablesArguments) => ({ variables: await this.variables.read(args) }),
    exceptionInfo: () => ({ exceptionId: "Script error", description: this.stop?.description, breakMode: "always" }),
    evaluate: (args: Dap.EvaluateArguments) => this.evaluate(args),
    setVariable: (args: Dap.SetVariableArguments) => this.setVariable(args),
    setExpression: (args: Dap.SetExpressionArguments) => this.setExpression(args),
    completions: (args: Dap.CompletionsArguments) => this.complete(args),
  };

  constructor(private readonly connection: Connection) {
    this.variables = new Variables(connection, this.spellings);
  }

  stopped(stop: Stop): void {
    this.stop = stop;
    this.spellings.forgetLocals();
    this.frames = placeFrames(stop, this.connection.debuggee!);
    this.lastFile = this.frames.find(({ file }) => file)?.file ?? this.lastFile;
    const { reason, description: text } = stop;
    this.connection.send("stopped", { reason: STOP_REASONS[reason], threadId: THREAD, allThreadsStopped: true, text });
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
    return this.variables.describe(shown);
  }

  /** Has the editor read its variables again. */
  changed(): void {
    // After the response, by which the editor sets the one value.
    if (this.stop && this.connection.client.supportsInvalidatedEvent)
      setImmediate(() => this.connection.send("invalidated", { areas: ["variables"] }));
  }

  private resume(step: Step): object {
    const { agent } = this.connection;
    if (this.stop && !this.stop.isNested) this.variables.forget();
    // After the response, which must reach the editor before the next stop does.
    if (this.stop) setImmediate(() => agent.ask("resume", step).catch(() => {}));
    this.stop = undefined;
    this.frames = [];
    return { allThreadsContinued: true };
  }

  private scopes(frame: number): Dap.Scope[] {
    const { stop, variables } = this;
    if (!stop || !this.frames[frame]) return [];
    const scope = (name: string, variablesReference: number, expensive = false): Dap.Scope => ({
      name,
      variablesReference,
      expensive,
    });
    const { event } = stop;
    const spelt = this.spellings.ofLocals(this.frames[frame].file);
    return [
      ...(event
        ? [scope(`${event.name} arguments`, variables.eventArguments(event.params, stop.frames.length > 0))]
        : []),
      { ...scope("Locals", variables.locals(frame, spelt)), presentationHint: "locals" },
      scope("Mission globals", variables.globals("missionNamespace", frame), true),
      scope("UI globals", variables.globals("uiNamespace", frame), true),
    ];
  }

  private fileOf(frame = 0): string | undefined {
    return this.frames[frame]?.file ?? this.lastFile;
  }

  private expand(text: string, file: string | undefined): string {
    const { text: code, problems } = preprocessAfter(this.connection.debuggee, file, text);
    const fault = problems.find(({ severity, code }) => severity === "error" || code === "macro-arguments");
    if (fault) throw new Failure(fault.message);
    return code;
  }

  private hovered({ expression, frameId, source, line, column }: Dap.EvaluateArguments): string {
    const { client, debuggee } = this.connection;
    // Here VS Code names the file by a URI of its own. It hovers only in the frame's file.
    const named = typeof source?.path === "string" ? debuggee?.probes.textsOf(fileFrom(source))[0]?.file : undefined;
    const pointedAt = named ?? this.fileOf(frameId);
    const file = pointedAt && new Files(disk).get(pointedAt);
    const text = file && line !== undefined ? linesOf(file).content(lineFrom(client, line) - 1) : "";
    const call =
      column === undefined || expression.startsWith("_")
        ? undefined
        : macroCallAt(text, columnFrom(client, column) - 1);
    const readingFor = (typed: string): string => readingOf(this.expand(typed, pointedAt));
    try {
      return readingFor(call?.includes(expression) ? call : expression);
    } catch {
      return readingFor(expression);
    }
  }

  private async evaluate(args: Dap.EvaluateArguments): Promise<Dap.EvaluateResponse["body"]> {
    const { expression, frameId: frame, context = "repl" } = args;
    const code = context === "hover" ? this.hovered(args) : this.expand(expression, this.fileOf(frame));
    const mayStop = context === "repl";
    try {
      const shown = await this.connection.agent.ask("evaluate", { code, frame, mayStop });
      return this.variables.describe({ ...shown, frame, path: asOperand(code) });
    } finally {
      if (mayStop) this.changed();
    }
  }

  /** The value is worked out first, so that a fault in it changes nothing. */
  private async set(
    text: string,
    frame: number | undefined,
    setter: (held: number) => Promise<void>,
  ): Promise<Dap.SetVariableResponse["body"]> {
    if (!text.trim()) throw new Failure("The new value is missing. To remove a value, write nil.");
    const shown = await this.connection.agent.ask("evaluate", { code: this.expand(text, this.fileOf(frame)), frame });
    await setter(shown.held);
    this.changed();
    const { result, ...rest } = this.variables.describe({ ...shown, frame });
    return { ...rest, value: result };
  }

  private async setVariable({ variablesReference, name, value }: Dap.SetVariableArguments): Promise<object> {
    const { frame, set } = await this.variables.setterOf(variablesReference, name);
    return this.set(value, frame, set);
  }

  private setExpression({ expression, value, frameId: frame }: Dap.SetExpressionArguments): Promise<object> {
    const { agent } = this.connection;
    const place = placeOf(this.expand(expression, this.fileOf(frame)));
    const heldOf = async (code: string): Promise<number> => (await agent.ask("evaluate", { code, frame })).held;
    if ("local" in place && !this.localsAt(frame).some((name) => name.toLowerCase() === place.local.toLowerCase()))
      throw new Failure(`This frame has no ${place.local}, and the debugger cannot add a local.`);
    return this.set(value, frame, async (held) =>
      "local" in place
        ? agent.ask("setLocal", { frame, name: place.local, held })
        : agent.ask("setMember", { owner: await heldOf(place.owner), key: await heldOf(place.key), value: held }),
    );
  }

  /** A frame sees its callers' locals too. */
  private localsAt(frame = 0): string[] {
    return this.frames.slice(frame).flatMap(({ locals, file }) => locals.map(this.spellings.ofLocals(file)));
  }

  private async globalNames(): Promise<string[]> {
    const { agent, debuggee } = this.connection;
    const { held } = await agent.ask("evaluate", { code: "missionNamespace" });
    const { data, functions } = await agent.ask("variableNames", held);
    const names = [...data, ...functions].filter((name) => isVariableName(name) && !name.includes(EXTENSION));
    return names.sort().map(this.spellings.ofGlobals(debuggee!.probes));
  }

  private async complete(args: Dap.CompletionsArguments): Promise<Dap.CompletionsResponse["body"]> {
    const { client, debuggee } = this.connection;
    const targets = await this.completions.of(client, args, {
      locals: this.localsAt(args.frameId),
      macros: () => preprocessAfter(debuggee, this.fileOf(args.frameId), "").macros.keys(),
      globals: () => Promise.race([this.globalNames().catch(() => []), delay(COMPLETION_MILLISECONDS, [])]),
    });
    return { targets };
  }
}
