import {
  DebugSession,
  Event,
  InitializedEvent,
  OutputEvent,
  Response,
  StoppedEvent,
  TerminatedEvent,
} from "@vscode/debugadapter";
import type { DebugProtocol as Dap } from "@vscode/debugprotocol";
import type { Breakpoint, Notice, Step } from "../../runtime/debug/protocol";
import { Catalog } from "../analysis/catalog";
import { nearestName } from "../text/nearest";
import { toPath } from "../disk/disk";
import { Failure } from "../failure";
import { LanguageService } from "../features/service";
import type { AgentClient } from "./agent-client";
import { Debuggee, type Attributes } from "./debuggee";
import { INSPECTOR_EVENT, INSPECTOR_STARTED, LIVE_HANDLERS, STARTS_INSPECTOR } from "./extensions";
import { readLogLine } from "./rpt";
import { sourceOf, StoppedView } from "./stopped-view";

const THREAD = 1;
const SCRIPT_ERRORS = "scriptErrors";
const CONSOLE_FILE = "/console/input.sqf";
const STOP_REASONS = {
  breakpoint: "breakpoint",
  step: "step",
  pause: "pause",
  event: "function breakpoint",
  exception: "exception",
};

const CAPABILITIES: Dap.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsConditionalBreakpoints: true,
  supportsLogPoints: true,
  supportsFunctionBreakpoints: true,
  supportsCompletionsRequest: true,
  supportsExceptionInfoRequest: true,
  supportsEvaluateForHovers: true,
  completionTriggerCharacters: ['"', "_"],
  exceptionBreakpointFilters: [{ filter: SCRIPT_ERRORS, label: "Script errors", default: false }],
};

function latch<T>(): { reached: Promise<T>; open(value: T): void } {
  let open!: (value: T) => void;
  return { reached: new Promise<T>((resolve) => (open = resolve)), open };
}

/** Translates between the debug protocol and a `Debuggee`. */
export class Adapter extends DebugSession {
  private debuggee?: Debuggee;
  private readonly view = new StoppedView();
  private readonly prepared = latch<void>();
  private readonly configured = latch<void>();
  private readonly inspected = latch<boolean>();
  private readonly breakpoints = new Map<string, Breakpoint[]>();
  private events: string[] = [];
  private stopOnError = false;
  private showsProgress = false;
  private console?: LanguageService;

  /** Each gives the body of its response, or throws. */
  private readonly requests: Record<string, (args: never) => unknown> = {
    launch: (attributes: Attributes) => this.begin(attributes, "launch"),
    attach: (attributes: Attributes) => this.begin(attributes, "attach"),
    configurationDone: () => this.configured.open(),
    disconnect: () => this.debuggee?.stop(),
    threads: () => ({ threads: [{ id: THREAD, name: "SQF" }] }),
    setBreakpoints: (args: Dap.SetBreakpointsArguments) => this.setBreakpoints(args),
    setFunctionBreakpoints: (args: Dap.SetFunctionBreakpointsArguments) => this.setEventBreakpoints(args),
    setExceptionBreakpoints: ({ filters }: Dap.SetExceptionBreakpointsArguments) => {
      this.stopOnError = filters.includes(SCRIPT_ERRORS);
      return this.configure();
    },
    continue: () => this.resume("continue"),
    next: () => this.resume("over"),
    stepIn: () => this.resume("in"),
    stepOut: () => this.resume("out"),
    pause: () => this.agent.ask("pause"),
    stackTrace: () => ({
      stackFrames: this.view.frames.map(({ name, file, line }, id) => ({
        id,
        name,
        source: file && sourceOf(file),
        line: file ? this.convertDebuggerLineToClient(line) : 0,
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
    [INSPECTOR_STARTED]: ({ started }: { started: boolean }) => this.inspected.open(started),
    [LIVE_HANDLERS]: async () => ({ handlers: await this.agent.ask("liveHandlers") }),
  };

  constructor() {
    super();
    this.setDebuggerLinesStartAt1(true);
  }

  private get agent(): AgentClient {
    if (!this.debuggee?.agent) throw new Failure("No game is running.");
    return this.debuggee.agent;
  }

  protected override initializeRequest(response: Dap.InitializeResponse, args: Dap.InitializeRequestArguments): void {
    this.showsProgress = Boolean(args.supportsProgressReporting);
    this.sendResponse({ ...response, body: CAPABILITIES });
    this.sendEvent(new InitializedEvent());
  }

  protected override dispatchRequest(request: Dap.Request): void {
    const handle = Object.hasOwn(this.requests, request.command) && this.requests[request.command];
    if (!handle && request.command === "initialize") return super.dispatchRequest(request);
    const response: Dap.Response = new Response(request);
    (async () =>
      handle
        ? handle((request.arguments ?? {}) as never)
        : Promise.reject(new Failure(`${request.command} is not supported.`)))().then(
      (body) => {
        this.sendResponse({ ...response, body });
        if (request.command === "disconnect") this.shutdown();
      },
      // Written out, because the library would read braces in a message as placeholders.
      ({ message }: Error) =>
        this.sendResponse({
          ...response,
          success: false,
          message,
          body: {
            error: {
              id: 1,
              format: "{_text}",
              variables: { _text: message },
              showUser: /launch|attach/.test(request.command),
            },
          },
        }),
    );
  }

  /** Also when the editor goes away without a word. */
  override shutdown(): void {
    void Promise.resolve(this.debuggee?.stop()).finally(() => setTimeout(() => process.exit(0), 50));
  }

  private output(text: string, category: string, file?: string, line?: number): void {
    const event: Dap.OutputEvent = new OutputEvent(`${text}\n`, category);
    if (file && line)
      Object.assign(event.body, { source: sourceOf(file), line: this.convertDebuggerLineToClient(line) });
    this.sendEvent(event);
  }

  private progress(kind: "Start" | "Update" | "End", message: string): void {
    if (this.showsProgress)
      this.sendEvent(new Event(`progress${kind}`, { progressId: "launch", title: "Intercept Events", message }));
  }

  private notice(notice: Notice): void {
    const { sources } = this.debuggee!;
    if (notice.kind === "output") {
      const probe = notice.probe === undefined ? undefined : sources.probes[notice.probe];
      this.output(notice.text, notice.level === "info" ? "stdout" : "stderr", probe?.file, probe?.line);
    } else if (notice.kind === "stopped") {
      this.view.show(notice.stop, sources);
      this.sendEvent(new StoppedEvent(STOP_REASONS[notice.stop.reason], THREAD, notice.stop.description));
    }
  }

  private gameLine(text: string): void {
    const { isError, place } = readLogLine(text);
    this.output(
      text,
      isError ? "stderr" : "stdout",
      place && this.debuggee!.sources.originalOf(place.path),
      place?.line,
    );
  }

  private async begin(
    attributes: Attributes & { noDebug?: boolean; [STARTS_INSPECTOR]?: boolean },
    how: "launch" | "attach",
  ): Promise<void> {
    this.progress("Start", how === "launch" ? "Building" : "Joining the game");
    try {
      const debuggee = (this.debuggee = new Debuggee(attributes, {
        notice: (notice) => this.notice(notice),
        gameLine: (line) => this.gameLine(line),
        say: (text, isError) => this.output(text, isError ? "stderr" : "console"),
        ended: () => void debuggee.stop().then(() => this.sendEvent(new TerminatedEvent())),
      }));
      await (how === "launch" ? debuggee.prepare() : debuggee.join());
      this.prepared.open();
      await this.configured.reached;
      await this.configure();
      let waitForDebugger = false;
      if (!attributes.noDebug) {
        this.sendEvent(
          new Event(INSPECTOR_EVENT, { address: await this.agent.ask("inspect"), modFolder: debuggee.modFolder }),
        );
        waitForDebugger = Boolean(attributes[STARTS_INSPECTOR]) && (await this.inspected.reached);
      }
      await debuggee.reloadOnSave();
      if (how === "attach") return;
      await this.agent.ask("start", { waitForDebugger });
      let shown = -1;
      await debuggee.start(
        (seconds) =>
          seconds > shown &&
          this.progress("Update", `Waiting for the game to load the bridge (${(shown = seconds)} s)`),
      );
      this.output("The bridge is connected.", "console");
    } catch (error) {
      await this.debuggee?.stop();
      throw error;
    } finally {
      this.prepared.open();
      this.progress("End", "");
    }
  }

  private async configure(): Promise<void> {
    const settings = {
      breakpoints: [...this.breakpoints.values()].flat(),
      events: this.events,
      stopOnError: this.stopOnError,
    };
    // The host may be busy with the game for a while, and the editor need not wait for that.
    this.debuggee?.agent?.ask("configure", settings).catch(() => {});
  }

  private async setBreakpoints({
    source,
    breakpoints = [],
  }: Dap.SetBreakpointsArguments): Promise<Dap.SetBreakpointsResponse["body"]> {
    await this.prepared.reached;
    const file = toPath(source.path ?? "");
    const active: Breakpoint[] = [];
    const answers = breakpoints.map(({ line, condition, logMessage }) => {
      if (/\.[cm]?[jt]s$/.test(file)) return { verified: false, message: "The JavaScript debugger sets this one." };
      const found =
        this.debuggee?.sources.probesFrom(file, this.convertClientLineToDebugger(line)) ?? "No game is running.";
      if (typeof found === "string") return { verified: false, message: found };
      active.push(...found.ids.map((probe) => ({ probe, condition, logMessage })));
      return { verified: true, line: this.convertDebuggerLineToClient(found.line) };
    });
    this.breakpoints.set(file, active);
    await this.configure();
    return { breakpoints: answers };
  }

  private async setEventBreakpoints({
    breakpoints,
  }: Dap.SetFunctionBreakpointsArguments): Promise<Dap.SetFunctionBreakpointsResponse["body"]> {
    const catalog = this.debuggee?.project.settings.catalog ?? new Catalog();
    this.events = breakpoints.map(({ name }) => name.trim().toLowerCase());
    await this.configure();
    return {
      breakpoints: breakpoints.map(({ name }) => {
        if (catalog.named(name.trim()).length > 0) return { verified: true };
        const nearest = nearestName(name, catalog.names());
        return {
          verified: false,
          message: `There is no event of this name.${nearest ? ` Did you mean ${nearest.name}?` : ""}`,
        };
      }),
    };
  }

  private resume(step: Step): object {
    this.view.show(undefined, this.debuggee!.sources);
    // After the response, which must reach the editor before the next stop does.
    setImmediate(() => this.agent.ask("resume", step).catch(() => {}));
    return { allThreadsContinued: true };
  }

  private async evaluate({ expression, context }: Dap.EvaluateArguments): Promise<Dap.EvaluateResponse["body"]> {
    // Pointing at a command must not run it.
    if (context === "hover" && !(/^_\w+$|^\w+_\w+$/.test(expression) && !/^diag_/i.test(expression)))
      throw new Failure("This is not a variable.");
    const { value, type, variablesReference } = this.view.variable(await this.agent.ask("evaluate", expression));
    return { result: value, type, variablesReference };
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

export function serve(): void {
  const adapter = new Adapter();
  for (const signal of ["SIGTERM", "SIGINT"]) process.on(signal, () => adapter.shutdown());
  adapter.start(process.stdin, process.stdout);
}
