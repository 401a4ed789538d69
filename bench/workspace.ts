import { spawn } from "node:child_process";
import { once } from "node:events";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { createMessageConnection, type CompletionList } from "vscode-languageserver/node";
import { HANDLERS_REQUEST } from "../server/lsp/protocol";
import { CLI, megabytesOf, report, reportRatio, scratchFolder } from "./figures";
import { modOf, script } from "./generated-mod";

interface Session {
  /** From the start of the process to the open file's findings, which come when the whole workspace is judged. */
  readonly seconds: number;
  readonly slowestRequest: number;
  readonly megabytes: number;
  /** How many symbols, handlers and references were found. */
  readonly answers: string;
}

const OPEN_FILE = "addons/part0/fnc_step0.sqf";
const CHANGED_FILE = "addons/part1/fnc_step1.sqf";
const TYPED = 'player addEventHandler ["Fired';

/** Opens a folder in a real server, and asks for completion until the findings come. */
async function session(folder: string, cache: string): Promise<Session> {
  const start = performance.now();
  const server = spawn(process.execPath, [CLI, "lsp", "--stdio"], {
    stdio: ["pipe", "pipe", "inherit"],
    env: { ...process.env, INTERCEPT_EVENTS_CACHE: cache },
  });
  const connection = createMessageConnection(server.stdout, server.stdin);
  const uri = pathToFileURL(join(folder, OPEN_FILE)).href;
  let seconds = 0;
  const diagnosed = new Promise<void>((resolve) =>
    connection.onNotification("textDocument/publishDiagnostics", () => {
      seconds ||= (performance.now() - start) / 1000;
      resolve();
    }),
  );
  connection.onRequest(() => null);
  connection.listen();
  const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  const rootUri = pathToFileURL(folder).href;
  await connection.sendRequest("initialize", { processId: process.pid, rootUri, capabilities });
  await connection.sendNotification("initialized", {});
  const text = `${TYPED}", {}];\n${script(100)}`;
  await connection.sendNotification("textDocument/didOpen", {
    textDocument: { uri, languageId: "sqf", version: 1, text },
  });
  let slowestRequest = 0;
  while (seconds === 0) {
    const sent = performance.now();
    const { items } = await connection.sendRequest<CompletionList>("textDocument/completion", {
      textDocument: { uri },
      position: { line: 0, character: TYPED.length },
    });
    if (items.length === 0) throw new Error("Completion offered nothing.");
    slowestRequest = Math.max(slowestRequest, performance.now() - sent);
    await Promise.race([diagnosed, sleep(100)]);
  }
  // The peak includes the requests that span the workspace, and storing the cache.
  const answers = [
    await connection.sendRequest<unknown[]>("workspace/symbol", { query: "part1_fnc_step1" }),
    await connection.sendRequest<unknown[]>(HANDLERS_REQUEST),
    await connection.sendRequest<unknown[]>("textDocument/references", {
      textDocument: { uri },
      position: { line: 0, character: TYPED.length },
    }),
  ].map(({ length }) => length);
  await connection.sendRequest("shutdown");
  const megabytes = megabytesOf(server.pid!, "VmHWM");
  await Promise.all([once(server, "exit"), connection.sendNotification("exit")]);
  connection.dispose();
  return { seconds, slowestRequest, megabytes, answers: answers.join() };
}

export async function benchWorkspace(lines = 1_000_000): Promise<void> {
  const size = `${lines.toLocaleString("en")} lines`;
  const tenth = await session(scratchFolder(modOf(lines / 10)), scratchFolder());
  const [folder, cache] = [scratchFolder(modOf(lines)), scratchFolder()];
  const first = await session(folder, cache);
  const again = await session(folder, cache);
  if (again.answers !== first.answers) throw new Error(`It found ${first.answers}, and reopened ${again.answers}.`);
  appendFileSync(join(folder, CHANGED_FILE), "hint str _unit;\n");
  const changed = await session(folder, cache);
  reportRatio(`Indexing, ${size} / a tenth`, first.seconds, tenth.seconds, "s", 12);
  reportRatio("Reopening / the first time", again.seconds, first.seconds, "s", 1 / 5);
  reportRatio("Reopening with one file changed / the first time", changed.seconds, first.seconds, "s");
  report(`Peak memory, ${size}`, first.megabytes, "MB", 500);
  report("Peak memory, a tenth", tenth.megabytes, "MB");
  report("Peak memory, reopened", again.megabytes, "MB");
  report("Slowest completion while indexing", first.slowestRequest, "ms");
  report("Slowest completion while reopening", again.slowestRequest, "ms");
}
