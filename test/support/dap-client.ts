import { DebugClient } from "@vscode/debugadapter-testsupport";
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import "./cache";
import { CLI } from "./disk";

const clients = [];

export function stopAdaptersAfterEach() {
  afterEach(async () => {
    for (const client of clients.splice(0)) await client.finish();
  });
}

export async function eventually(holds, what = () => "") {
  for (const deadline = Date.now() + 25_000; !(await holds()); await delay(20))
    assert.ok(Date.now() < deadline, `Still waiting for ${holds}\n${what()}`);
}

/** Drives a real adapter process as an editor does. */
export class Editor extends DebugClient {
  events = [];
  taken = 0;
  /** What the editor says of itself, over the usual. */
  abilities = {};

  constructor(
    readonly project,
    env = {},
  ) {
    super("", "", "intercept");
    this.child = spawn(process.execPath, [CLI, "dap"], {
      env: { ...process.env, ...env },
      stdio: ["pipe", "pipe", "inherit"],
    });
    this.connect(this.child.stdout, this.child.stdin);
    clients.push(this);
  }

  emit(name, event) {
    this.events.push(event);
    return super.emit(name, event);
  }

  bodies(name) {
    return this.events.filter(({ event }) => event === name).map(({ body }) => body);
  }

  get output() {
    return this.bodies("output")
      .map(({ output }) => output)
      .join("");
  }

  async ask(command, args = {}) {
    return (await this.send(command, args)).body;
  }

  /** `configure` sets breakpoints, between the launch request and its answer. */
  async begin(attributes, configure = async () => {}, request = "launch") {
    await this.ask("initialize", {
      adapterID: "intercept",
      linesStartAt1: true,
      pathFormat: "path",
      supportsProgressReporting: true,
      ...this.abilities,
    });
    const launched = this.ask(request, { project: this.project, target: "simulator", ...attributes });
    await Promise.all([launched, configure().then(() => this.ask("configurationDone"))]);
    return this;
  }

  async breakAt(file, ...breakpoints) {
    const list = breakpoints.map((one) => (typeof one === "number" ? { line: one } : one));
    return (await this.ask("setBreakpoints", { source: { path: join(this.project, file) }, breakpoints: list }))
      .breakpoints;
  }

  sees(pattern) {
    return eventually(
      () => pattern.test(this.output),
      () => this.output,
    );
  }

  /** Waits for the next stop, and gives its reason and frames. */
  async stopped() {
    await eventually(
      () => this.bodies("stopped").length > this.taken,
      () => this.output,
    );
    const { reason, text } = this.bodies("stopped")[this.taken++];
    const { stackFrames } = await this.ask("stackTrace", { threadId: 1 });
    return {
      reason,
      text,
      at: stackFrames.map(({ source, name, line }) => (source ? `${source.name}:${line}` : name)),
    };
  }

  async step(command) {
    await this.ask(command, { threadId: 1 });
    return (await this.stopped()).at[0];
  }

  async variables(frameId = 0, scope = 0) {
    const { variablesReference } = (await this.ask("scopes", { frameId })).scopes[scope];
    const { variables } = await this.ask("variables", { variablesReference });
    return Object.fromEntries(variables.map(({ name, type, value }) => [name, `${type} ${value}`]));
  }

  async evaluate(expression, more = {}) {
    return (await this.ask("evaluate", { expression, context: "repl", ...more })).result;
  }

  async finish() {
    if (this.child.exitCode !== null) return;
    await Promise.all([once(this.child, "exit"), this.ask("disconnect")]);
  }
}
