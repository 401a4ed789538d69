import { spawn } from "node:child_process";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import {
  createMessageConnection,
  type CompletionList,
  type MessageConnection,
  type PublishDiagnosticsParams,
} from "vscode-languageserver/node";
import { CLI, median, percentile, report, reportRatio, scratchFolder } from "./figures";
import { modOf, script } from "./generated-mod";

/** A word that is typed letter by letter between two texts, and that completion has to offer each time. */
interface Typing {
  readonly what: string;
  readonly before: string;
  readonly word: string;
  readonly after: string;
}

const TYPINGS: readonly Typing[] = [
  { what: "an event", before: 'player addEventHandler ["', word: "FiredNear", after: '", {}];' },
  { what: "a local", before: "hint str ", word: "_weapon", after: ";" },
  { what: "a command", before: "hint str ", word: "serverTime", after: ";" },
];
const PAUSE_MILLISECONDS = 30;

/** Milliseconds from a keystroke. */
interface Sample {
  readonly typing: Typing;
  readonly completion: number;
  readonly diagnostics: number;
  /** The diagnostics that follow once the files that depend on this one are judged too. */
  readonly "final diagnostics": number;
}

/** An open script with an empty line in its middle to type on. */
class Script {
  readonly samples: Sample[] = [];
  readonly uri: string;
  private readonly line: number;
  private version = 1;
  private lastPublished = 0;
  private onPublished = (): void => {};

  constructor(
    private readonly connection: MessageConnection,
    path: string,
    private readonly lines: number,
  ) {
    this.uri = pathToFileURL(path).href;
    this.line = lines / 2 - ((lines / 2) % 20) + 2;
  }

  published(version: number | undefined): void {
    if (version !== this.version) return;
    this.lastPublished = performance.now();
    this.onPublished();
  }

  private async diagnosedAfter(method: string, params: object): Promise<void> {
    const published = new Promise<void>((resolve) => (this.onPublished = resolve));
    await this.connection.sendNotification(method, params);
    await published;
  }

  open(): Promise<void> {
    const text = script(this.lines).split("\n").toSpliced(this.line, 0, "").join("\n");
    const textDocument = { uri: this.uri, languageId: "sqf", version: this.version, text };
    return this.diagnosedAfter("textDocument/didOpen", { textDocument });
  }

  private edit(from: number, to: number, text: string): Promise<void> {
    const { line, uri } = this;
    const range = { start: { line, character: from }, end: { line, character: to } };
    const params = { textDocument: { uri, version: ++this.version }, contentChanges: [{ range, text }] };
    return this.diagnosedAfter("textDocument/didChange", params);
  }

  private async complete(character: number, word: string): Promise<void> {
    const { items } = await this.connection.sendRequest<CompletionList>("textDocument/completion", {
      textDocument: { uri: this.uri },
      position: { line: this.line, character },
    });
    if (!items.some(({ label }) => label === word)) throw new Error(`Completion did not offer ${word}.`);
  }

  /** Code actions wait until everything is judged. */
  private async settled(): Promise<void> {
    const start = { line: 0, character: 0 };
    await this.connection.sendRequest("textDocument/codeAction", {
      textDocument: { uri: this.uri },
      range: { start, end: start },
      context: { diagnostics: [], only: ["quickfix"] },
    });
  }

  async type(typing: Typing): Promise<void> {
    const { before, word, after } = typing;
    await this.edit(0, 0, before + after);
    await this.settled();
    for (const [index, letter] of [...word].entries()) {
      await sleep(PAUSE_MILLISECONDS);
      const [at, start] = [before.length + index, performance.now()];
      const elapsed = (): number => performance.now() - start;
      const [diagnostics, completion] = await Promise.all([
        this.edit(at, at, letter).then(elapsed),
        this.complete(at + 1, word).then(elapsed),
      ]);
      await this.settled();
      this.samples.push({ typing, completion, diagnostics, "final diagnostics": this.lastPublished - start });
    }
    await this.edit(0, (before + word + after).length, "");
    await this.settled();
  }
}

/** Opens a mod in a real server, and types in scripts of these lengths by turns. Gives each one's samples. */
async function measure(modLines: number, scriptLines: readonly number[], rounds: number): Promise<Sample[][]> {
  const folder = scratchFolder(modOf(modLines));
  const server = spawn(process.execPath, [CLI, "lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  const connection = createMessageConnection(server.stdout, server.stdin);
  const scripts = scriptLines.map(
    (lines, at) => new Script(connection, join(folder, `addons/part${at}/fnc_step0.sqf`), lines),
  );
  connection.onNotification("textDocument/publishDiagnostics", (params: PublishDiagnosticsParams) => {
    const script = scripts.find(({ uri }) => uri === params.uri);
    if (!script) throw new Error(`The generated mod has a finding: ${JSON.stringify(params)}`);
    script.published(params.version);
  });
  connection.onRequest(() => null);
  connection.listen();
  try {
    await connection.sendRequest("initialize", {
      processId: process.pid,
      rootUri: pathToFileURL(folder).href,
      // As VS Code declares them.
      capabilities: {
        workspace: { didChangeWatchedFiles: { dynamicRegistration: true } },
        textDocument: { completion: { completionList: { itemDefaults: ["editRange"] } } },
      },
    });
    await connection.sendNotification("initialized", {});
    for (const script of scripts) await script.open();
    for (let round = 0; round < rounds; round++)
      for (const typing of TYPINGS) for (const script of scripts) await script.type(typing);
  } finally {
    connection.dispose();
    server.kill();
  }
  return scripts.map(({ samples }) => samples);
}

export async function benchEditor(): Promise<void> {
  const [short, long] = await measure(20_000, [500, 10_000], 4);
  for (const typing of TYPINGS) {
    const completion = (samples: readonly Sample[]): number =>
      median(samples.filter((sample) => sample.typing === typing).map(({ completion }) => completion));
    reportRatio(`Completing ${typing.what}, 10,000 lines / 500`, completion(long!), completion(short!), "ms", 3);
  }
  const [samples] = await measure(1_000_000, [2000], 8);
  for (const answer of ["completion", "diagnostics", "final diagnostics"] as const) {
    const times = samples!.map((sample) => sample[answer]);
    report(`Keystroke to ${answer} in 2,000 lines of 1 M, median`, median(times), "ms");
    report(`Keystroke to ${answer} in 2,000 lines of 1 M, p95`, percentile(times, 0.95), "ms", 16);
  }
}
