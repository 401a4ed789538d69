import { DebugSession, Event, InitializedEvent, OutputEvent, Response, TerminatedEvent } from "@vscode/debugadapter";
import type { DebugProtocol as Dap } from "@vscode/debugprotocol";
import type { Breakpoint, Notice } from "../../runtime/debug/protocol";
import { Catalog } from "../analysis/catalog";
import { nearestName } from "../text/nearest";
import { Failure } from "../failure";
import type { AgentClient } from "./agent-client";
import type { Connection, RequestTable } from "./connection";
import { Debuggee, type Attributes } from "./debuggee";
import { INSPECTOR_EVENT, INSPECTOR_STARTED, STARTS_INSPECTOR } from "./extensions";
import { Inspection, INSPECTION_CAPABILITIES } from "./inspection/inspection";
import { readLogLine } from "./launch/rpt";
import { liveRequests } from "./live-handlers";
import { fileFrom, lineFor, lineFrom, sourceFor } from "./places";

const SCRIPT_ERRORS = "scriptErrors";
const CAPABILITIES: Dap.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsConditionalBreakpoints: true,
  supportsLogPoints: true,
  supportsFunctionBreakpoints: true,
  ...INSPECTION_CAPABILITIES,
  exceptionBreakpointFilters: [{ filter: SCRIPT_ERRORS, label: "Script errors", default: false }],
};

function latch<T>(): { reached: Promise<T>; open(value: T): void } {
  let open!: (value: T) => void;
  return { reached: new Promise<T>((resolve) => (open = resolve)), open };
}

/** Translates between the debug protocol and a `Debuggee`. */
export class Adapter extends DebugSession implements Connection {
  client: Connection["client"] = {};
  debuggee: Debuggee | undefined;
  private readonly inspection = new Inspection(this);
  private readonly prepared = latch<void>();
  private readonly configured = latch<void>();
  private readonly inspected = latch<boolean>();
  private readonly breakpoints = new Map<string, Breakpoint[]>();
  private events: string[] = [];
  private stopOnError = false;

  private readonly requests: RequestTable = {
    launch: (attributes: Attributes) => this.begin(attributes, "launch"),
    attach: (attributes: Attributes) => this.begin(attributes, "attach"),
    configurationDone: () => this.configured.open(),
    disconnect: () => this.debuggee?.stop(),
    setBreakpoints: (args: Dap.SetBreakpointsArguments) => this.setBreakpoints(args),
    setFunctionBreakpoints: (args: Dap.SetFunctionBreakpointsArguments) => this.setEventBreakpoints(args),
    setExceptionBreakpoints: ({ filters }: Dap.SetExceptionBreakpointsArguments) => {
      this.stopOnError = filters.includes(SCRIPT_ERRORS);
      return this.configure();
    },
    [INSPECTOR_STARTED]: ({ started }: { started: boolean }) => this.inspected.open(started),
    ...this.inspection.requests,
    ...liveRequests(this),
  };

  constructor() {
    super();
    this.setDebuggerLinesStartAt1(true);
  }

  get agent(): AgentClient {
    if (!this.debuggee?.agent) throw new Failure("No game is running.");
    return this.debuggee.agent;
  }

  protected override initializeRequest(response: Dap.InitializeResponse, args: Dap.InitializeRequestArguments): void {
    this.client = args;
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

  send(event: string, body?: object): void {
    this.sendEvent(new Event(event, body));
  }

  output(text: string, category: string, file?: string, line?: number): void {
    const event: Dap.OutputEvent = new OutputEvent(`${text}\n`, category);
    if (file && line)
      Object.assign(event.body, { source: sourceFor(this.client, file), line: lineFor(this.client, line) });
    this.sendEvent(event);
  }

  private progress(kind: "Start" | "Update" | "End", message: string): void {
    if (this.client.supportsProgressReporting)
      this.sendEvent(new Event(`progress${kind}`, { progressId: "launch", title: "Intercept Events", message }));
  }

  private notice(notice: Notice): void {
    const { probes } = this.debuggee!;
    if (notice.kind === "output") {
      const probe = notice.probe === undefined ? undefined : probes.get(notice.probe);
      this.output(notice.text, notice.level === "info" ? "stdout" : "stderr", probe?.file, probe?.line);
    } else if (notice.kind === "stopped") {
      this.inspection.stopped(notice.stop);
    }
  }

  private gameLine(text: string): void {
    const { isError, place } = readLogLine(text);
    this.output(text, isError ? "stderr" : "stdout", place && this.debuggee!.paths.originalOf(place.path), place?.line);
  }

  private async begin(
    attributes: Attributes & { [STARTS_INSPECTOR]?: boolean },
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
    const file = fileFrom(source);
    const active: Breakpoint[] = [];
    const answers = breakpoints.map(({ line, condition, logMessage }) => {
      if (/\.[cm]?[jt]s$/.test(file)) return { verified: false, message: "The JavaScript debugger sets this one." };
      const entry = this.debuggee?.probes.textsOf(file)[0];
      const asked = lineFrom(this.client, line);
      const gap = entry?.gaps.find((one) => one.line <= asked && asked <= one.endLine);
      const first = Math.min(...(entry?.probes ?? []).map((one) => one.line).filter((one) => one >= asked));
      if (!entry || gap || first === Infinity)
        return { verified: false, message: gap?.reason ?? "No statement follows this line." };
      entry.probes.forEach(
        (one, index) => one.line === first && active.push({ probe: entry.firstId + index, condition, logMessage }),
      );
      return { verified: true, line: lineFor(this.client, first) };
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
}

export function serve(): void {
  const adapter = new Adapter();
  for (const signal of ["SIGTERM", "SIGINT"]) process.on(signal, () => adapter.shutdown());
  adapter.start(process.stdin, process.stdout);
}
