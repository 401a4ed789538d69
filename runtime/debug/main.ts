// The host of a debug build. A normal build has runtime/host/main.ts instead, and none of this.

import { existsSync, readFileSync, rmSync } from "node:fs";
import * as inspector from "node:inspector";
import { dirname, join } from "node:path";
import { isMainThread, MessageChannel, receiveMessageOnPort, Worker, workerData } from "node:worker_threads";
import { loadChannel } from "../host/native";
import { createHost, serve, takeInvitation } from "../host/start";
import { Agent } from "./agent";
import { offerSqfToConsole } from "./console-sqf";
import { DRAIN, LINES_SENT, newSecret, runEndpoint, writePrivately } from "./endpoint";
import { lookingRequests } from "./looking";
import { PROBES_FILE, ProbeTable, type TableEntry } from "./probe-table";
import { ENDPOINT_FILE, SESSION_FILE, type Notice } from "./protocol";
import { raiseRequests } from "./raising";
import type { Request, Requests } from "./requests";
import { swapRequests } from "./swaps";

const NEED_THE_GAME = new Set<keyof Requests>(["swap", "raise"]);
const SENDING_MILLISECONDS = 500;

function main(): void {
  const inMod = (name: string): string => join(dirname(__dirname), name);
  const doorbell = new Int32Array(new SharedArrayBuffer(8));
  const { port1: port, port2 } = new MessageChannel();
  new Worker(__filename, { workerData: { file: inMod(ENDPOINT_FILE), doorbell, port: port2 }, transferList: [port2] });
  process.on("exit", () => [ENDPOINT_FILE, SESSION_FILE].forEach((name) => rmSync(inMod(name), { force: true })));

  const channel = loadChannel(__dirname);
  const invitation = takeInvitation();
  const host = createHost(channel, __dirname, invitation);
  function notify(notice: Notice): void {
    const sent = Atomics.load(doorbell, LINES_SENT);
    port.postMessage(notice);
    // The game's log takes another way to the console, and what it logs next must not overtake this line.
    if (notice.kind === "output") Atomics.wait(doorbell, LINES_SENT, sent, SENDING_MILLISECONDS);
  }
  const probesFile = join(__dirname, PROBES_FILE);
  const probes = new ProbeTable(
    existsSync(probesFile) ? (JSON.parse(readFileSync(probesFile, "utf8")) as TableEntry[]) : [],
  );
  let connected = false;

  const drain = (): void => {
    for (let received; (received = receiveMessageOnPort(port));) handle(received.message as Request);
  };
  const holdUntil = (done: () => boolean): void => {
    for (let rung = Atomics.load(doorbell, 0); drain(), !done(); rung = Atomics.load(doorbell, 0))
      Atomics.wait(doorbell, 0, rung);
  };
  const agent = new Agent(host, probes, { notify, holdUntil });

  function serveGame(game: { port: number; secret: string }): void {
    void serve(host, channel, __dirname, game, () => {
      connected = true;
      agent.announce();
      notify({ kind: "connected" });
    });
  }

  const looking = lookingRequests(agent);
  const requests: Requests = {
    inspect() {
      if (!inspector.url()) inspector.open(0, "127.0.0.1");
      return inspector.url()!;
    },
    start({ waitForDebugger }) {
      if (waitForDebugger) inspector.waitForDebugger();
      const secret = newSecret();
      writePrivately(inMod(SESSION_FILE), channel.listen(0), secret);
      serveGame({ port: 0, secret });
    },
    configure: (settings) => agent.configure(settings),
    resume: (step) => agent.resume(step),
    pause: () => agent.pause(),
    reload: () => host.reloadSoon(),
    ...looking,
    ...agent.live.requests,
    ...swapRequests(agent),
    ...raiseRequests(agent),
    // Later, since this may be asked while a handler is paused.
    end: () => void setImmediate(() => host.closed()),
    detach() {
      // One that the adapter started has no other way to end while no game has joined it.
      if (!invitation && !connected) process.exit(0);
      agent.detach();
    },
  };

  function handle({ id, method, argument }: Request): void {
    const answer = (): void => {
      const succeed = (result: unknown): void => notify({ kind: "reply", id, result });
      const fail = (error: unknown): void => notify({ kind: "reply", id, error: (error as Error).message });
      try {
        const result = (requests[method] as (one: unknown) => unknown)(argument);
        // No promise settles while a stop holds this thread, so a plain result must not go through one.
        if (result instanceof Promise) result.then(succeed, fail);
        else succeed(result);
      } catch (error) {
        fail(error);
      }
    };
    if (NEED_THE_GAME.has(method) || method in looking) agent.whenWaiting(answer);
    else answer();
  }

  Object.assign(globalThis, { [Symbol.for(DRAIN)]: drain });
  offerSqfToConsole(host);
  port.on("message", handle);
  if (invitation) serveGame(invitation);
}

if (isMainThread) main();
else runEndpoint(workerData);
