import { spawn } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-languageserver/node";
import { URI } from "vscode-uri";
import { CLI } from "./disk";

export function spawnServer(nodeArguments = [], cli = CLI) {
  const child = spawn(process.execPath, [...nodeArguments, cli, "lsp", "--stdio"], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  const connection = createMessageConnection(child.stdout, child.stdin);
  connection.listen();
  return { child, connection };
}

/** A bare client on a real server process. */
export async function startServer(folder, capabilities = {}, nodeArguments = [], cli = CLI) {
  const { child, connection } = spawnServer(nodeArguments, cli);
  const requests = [];
  const published = new Map();
  const history = [];
  const waiting = new Set();
  connection.onNotification("textDocument/publishDiagnostics", ({ uri, diagnostics }) => {
    published.set(URI.parse(uri).fsPath, diagnostics);
    history.push({ uri, diagnostics });
    for (const wake of waiting) wake();
  });
  connection.onRequest((method, params) => (requests.push({ method, params }), null));
  const uri = (name) => pathToFileURL(join(folder, name)).href;
  const initialized = await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: uri(""),
    capabilities,
  });
  await connection.sendNotification("initialized", {});
  let version = 1;
  return {
    child,
    connection,
    initialized,
    uri,
    /** Each list of diagnostics, in the order published. */
    history,
    /** The parameters of each request of this kind that the server has made. */
    received: (method) => requests.filter((one) => one.method === method).map(({ params }) => params),
    open: (name, text, languageId = "sqf") =>
      connection.sendNotification("textDocument/didOpen", {
        textDocument: { uri: uri(name), languageId, version, text },
      }),
    change: (name, change) =>
      connection.sendNotification("textDocument/didChange", {
        textDocument: { uri: uri(name), version: ++version },
        contentChanges: [change],
      }),
    ask: (method, name, params = {}) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uri(name) }, ...params }),
    /** Waits until the file's diagnostics have exactly these codes. */
    diagnostics: (name, ...codes) =>
      new Promise((resolve) => {
        const look = () => {
          const diagnostics = published.get(URI.parse(uri(name)).fsPath);
          if (diagnostics?.map(({ code }) => code).join() !== codes.join()) return;
          waiting.delete(look);
          resolve(diagnostics);
        };
        waiting.add(look);
        look();
      }),
    async stop() {
      const exited = new Promise((resolve) => child.once("exit", resolve));
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      const code = await exited;
      connection.dispose();
      return code;
    },
  };
}
