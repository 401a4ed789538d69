import { spawn } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  createMessageConnection,
  type CompletionList,
  type PublishDiagnosticsParams,
} from "vscode-languageserver/node";
import { CLI, megabytesOf, percentile, report, reportRatio, scratchFolder } from "./figures";
import { modOf, script } from "./generated-mod";

interface Figures {
  readonly indexSeconds: number;
  readonly slowestWhileIndexing: number;
  readonly megabytes: number;
  readonly completion: number;
  readonly diagnostics: number;
}

const FILE = "addons/part0/fnc_step0.sqf";
const TYPED = 'player addEventHandler ["FiredNear';
const TYPED_LINE = 1002;
const ROUNDS = 20;

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Opens a mod of this size in a real server, and types an event's name in the middle of a 2,000-line file. */
async function measure(lines: number): Promise<Figures> {
  const folder = scratchFolder(modOf(lines));
  const server = spawn(process.execPath, [CLI, "lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  const connection = createMessageConnection(server.stdout, server.stdin);
  const uri = pathToFileURL(join(folder, FILE)).href;
  let [version, published, onPublished] = [1, 0, (): void => {}];
  connection.onNotification("textDocument/publishDiagnostics", (params: PublishDiagnosticsParams) => {
    if (params.uri !== uri) throw new Error(`The generated mod has a finding: ${JSON.stringify(params)}`);
    if ((published = params.version ?? 0) === version) onPublished();
  });
  connection.onRequest(() => null);
  connection.listen();
  const at = (character: number): object => ({ line: TYPED_LINE, character });
  const edit = (from: number, to: number, text: string): Promise<void> =>
    connection.sendNotification("textDocument/didChange", {
      textDocument: { uri, version: ++version },
      contentChanges: [{ range: { start: at(from), end: at(to) }, text }],
    });
  const diagnosed = (): Promise<void> =>
    new Promise((resolve) => (published === version ? resolve() : (onPublished = resolve)));
  async function complete(character: number): Promise<void> {
    const list = await connection.sendRequest<CompletionList>("textDocument/completion", {
      textDocument: { uri },
      position: at(character),
    });
    if (!list.items.some(({ label }) => label === "FiredNear")) throw new Error("Completion did not offer the event.");
  }

  const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: pathToFileURL(folder).href,
    capabilities,
  });
  const text = script(2000).split("\n").toSpliced(TYPED_LINE, 0, `${TYPED}", {}];`).join("\n");
  const whileIndexing: number[] = [];
  const indexing = await timed(async () => {
    await connection.sendNotification("initialized", {});
    await connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId: "sqf", version, text },
    });
    while (published === 0) {
      whileIndexing.push(await timed(() => complete(TYPED.length)));
      await Promise.race([diagnosed(), new Promise((resolve) => setTimeout(resolve, 100))]);
    }
  });
  const megabytes = megabytesOf(server.pid!, "VmHWM");

  const [completions, diagnoses]: [number[], number[]] = [[], []];
  const nameStart = TYPED.indexOf("Fired");
  for (let round = 0; round < ROUNDS; round++) {
    await edit(nameStart, TYPED.length, "").then(diagnosed);
    for (let end = nameStart; end < TYPED.length; end++) {
      // Both are timed from the keystroke, so completion includes reading the edited file.
      const sent = edit(end, end, TYPED[end]!);
      const [completion, diagnosis] = await Promise.all([
        timed(() => sent.then(() => complete(end + 1))),
        timed(diagnosed),
      ]);
      completions.push(completion);
      diagnoses.push(diagnosis);
      await new Promise((resolve) => setTimeout(resolve, 30));
    }
  }
  connection.dispose();
  server.kill();
  return {
    indexSeconds: indexing / 1000,
    slowestWhileIndexing: Math.max(...whileIndexing),
    megabytes,
    completion: percentile(completions, 0.95),
    diagnostics: percentile(diagnoses, 0.95),
  };
}

export async function benchEditor(): Promise<void> {
  const [small, large] = [await measure(100_000), await measure(1_000_000)];
  report("Keystroke to completion, p95", small.completion, "ms", 16);
  report("Keystroke to diagnostics, p95", small.diagnostics, "ms", 50);
  reportRatio("Completion, 1 M lines / 100,000", large.completion, small.completion, "ms", 1.5);
  reportRatio("Diagnostics, 1 M lines / 100,000", large.diagnostics, small.diagnostics, "ms", 1.5);
  reportRatio("Indexing, 1 M lines / 100,000", large.indexSeconds, small.indexSeconds, "s", 12);
  reportRatio("Peak memory, 1 M lines / 100,000", large.megabytes, small.megabytes, "MB", 12);
  report("Peak memory, 1 M lines", large.megabytes, "MB", 1024);
  report("Slowest completion while indexing 1 M lines", large.slowestWhileIndexing, "ms");
}
