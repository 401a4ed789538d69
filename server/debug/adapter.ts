import { DebugSession, Event, Response } from "@vscode/debugadapter";
import type { DebugProtocol as Dap } from "@vscode/debugprotocol";
import { normalize } from "node:path";
import type { Notice } from "../../runtime/debug/protocol";
import { Failure } from "../failure";
import type { AgentClient } from "./agent-client";
import { BREAKPOINT_CAPABILITIES, Breakpoints, NOT_DEBUGGING } from "./breakpoints";
import type { Connection, RequestTable } from "./connection";
import { Debuggee, type Attributes } from "./debuggee";
import { Edits } from "./editing/edits";
import { INSPECTOR_EVENT, INSPECTOR_STARTED, RAISE, STARTS_INSPECTOR, type RaiseArguments } from "./extensions";
import { Inspection, INSPECTION_CAPABILITIES } from "./inspection/inspection";
import { withMacrosOf } from "./inspection/macros";
import { withoutProbes } from "./inspection/probe-text";
import { readLogLine } from "./launch/rpt";
import { liveRequests } from "./live-handlers";
import { columnFrom, fileFrom, lineFor, lineFrom, sourceFor } from "./places";
import { planRaise, requireSqf } from "./raising";

const CAPABILITIES: Dap.Capabilities = {
  supportsConfigurationDoneRequest: true,
  ...BREAKPOINT_CAPABILITIES,
  ...INSPECTION_CAPABILITIES,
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
  private readonly breakpoints = new Breakpoints(this, this.prepared.reached);
  private edits?: Edits;

  private readonly requests: RequestTable = {
    initialize: (client: Dap.InitializeRequestArguments) => {
      this.client = client;
      return CAPABILITIES;
    },
    launch: (attributes: Attributes) => this.begin(attributes, "launch"),
    attach: (attributes: Attributes) => this.begin(attributes, "attach"),
    configurationDone: () => this.configured.open(),
    disconnect: () => this.debuggee?.stop(),
    [RAISE]: (args: RaiseArguments) => this.raise(args),
    [INSPECTOR_STARTED]: ({ started }: { started: boolean }) => this.inspected.open(started),
    ...this.breakpoints.requests,
    ...this.inspection.requests,
    ...liveRequests(this),
    pause: (args: never) => {
      if (this.debuggee && !this.edits) throw new Failure(NOT_DEBUGGING);
      return this.inspection.requests.pause!(args);
    },
  };

  get agent(): AgentClient {
    if (!this.debuggee?.agent) throw new Failure("No game is running.");
    return this.debuggee.agent;
  }

  protected override dispatchRequest(request: Dap.Request): void {
    const handle = Object.hasOwn(this.requests, request.command) && this.requests[request.command];
    const response: Dap.Response = new Response(request);
    (async () =>
      handle
        ? handle((request.arguments ?? {}) as never)
        : Promise.reject(new Failure(`${request.command} is not supported.`)))().then(
      (body) => {
        this.sendResponse({ ...response, body });
        if (request.command === "initialize") this.send("initialized");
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
    this.edits?.end();
    void Promise.resolve(this.debuggee?.stop()).finally(() => setTimeout(() => process.exit(0), 50));
  }

  send(event: string, body?: object): void {
    this.sendEvent(new Event(event, body));
  }

  output(text: string, category: string, file?: string, line?: number): void {
    const place = file && line ? { source: sourceFor(this.client, file), line: lineFor(this.client, line) } : {};
    this.send("output", { output: `${text}\n`, category, ...place });
  }

  private progress(kind: "Start" | "Update" | "End", message: string): void {
    if (this.client.supportsProgressReporting)
      this.send(`progress${kind}`, { progressId: "launch", title: "Intercept Events", message });
  }

  private notice(notice: Notice): void {
    const { probes } = this.debuggee!;
    if (notice.kind === "output") {
      const probe = notice.probe === undefined ? undefined : probes.get(notice.probe);
      this.output(notice.text, notice.level === "info" ? "stdout" : "stderr", probe?.file, probe?.line);
    } else if (notice.kind === "stopped") this.inspection.stopped(notice.stop);
    else if (notice.kind === "swapRan") this.edits?.ran(notice.firstId);
    else this.inspection.notice(notice);
  }

  private gameLine(text: string): void {
    if (this.inspection.isOwnNoise(text)) return;
    const { isError, place } = readLogLine(text);
    const file = place && this.debuggee!.paths.originalOf(place.path);
    // The staged copy's path means nothing to the user, and is gone after the session.
    const shown = file ? text.replace(place.path, () => normalize(file)) : text;
    this.output(withoutProbes(shown), isError ? "stderr" : "stdout", file, place?.line);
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
        ended: () => void debuggee.stop().then(() => this.send("terminated")),
      }));
      await (how === "launch" ? debuggee.prepare() : debuggee.join());
      if (!attributes.noDebug) {
        this.edits = this.breakpoints.edits = new Edits(this, debuggee, () => this.breakpoints.refresh());
        this.edits.watch();
      }
      this.prepared.open();
      await this.configured.reached;
      this.breakpoints.begin();
      let waitForDebugger = false;
      if (!attributes.noDebug && debuggee.hasPlugins) {
        this.send(INSPECTOR_EVENT, { address: await this.agent.ask("inspect"), modFolder: debuggee.modFolder });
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

  private async raise({ source, line, column, event, args }: RaiseArguments): Promise<object> {
    const { edits, client, debuggee } = this;
    if (!edits) throw new Failure("An event can be raised only while debugging.");
    const file = fileFrom(source);
    const plan = planRaise(edits, {
      file,
      line: lineFrom(client, line),
      column: column && columnFrom(client, column),
      event,
    });
    this.breakpoints.refresh();
    try {
      const answer = this.inspection.describe(
        await this.agent.ask("raise", { ...plan, args: requireSqf(withMacrosOf(debuggee!, file, args)) }),
      );
      this.output(`${event} gave ${answer.result}`, "console", file, lineFrom(client, line));
      return answer;
    } finally {
      this.inspection.changed();
    }
  }
}

export function serve(): void {
  const adapter = new Adapter();
  for (const signal of ["SIGTERM", "SIGINT"]) process.on(signal, () => adapter.shutdown());
  adapter.start(process.stdin, process.stdout);
}
