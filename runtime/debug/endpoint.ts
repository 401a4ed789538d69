import { randomBytes, timingSafeEqual } from "node:crypto";
import { rmSync, writeFileSync } from "node:fs";
import { Session } from "node:inspector";
import { createServer, type AddressInfo, type Socket } from "node:net";
import type { MessagePort } from "node:worker_threads";
import { onMessages, type Notice } from "./protocol";
import type { Request } from "./requests";

// Runs on a thread of its own, so that the adapter is heard while the main one holds the game or sits at a breakpoint.

export const DRAIN = "intercept-events.drain";
/** In the doorbell, after the count of requests: that of the output lines which have been passed on. */
export const LINES_SENT = 1;
const SECRET_LENGTH = 32;
const GREETING_MILLISECONDS = 5000;

export const newSecret = (): string => randomBytes(SECRET_LENGTH / 2).toString("hex");

export function writePrivately(path: string, port: number, secret: string): void {
  // The mode applies only to a file that is new.
  rmSync(path, { force: true });
  writeFileSync(path, `port=${port}\nsecret=${secret}\n`, { mode: 0o600 });
}

/** `doorbell` is raised for each request, for a main thread that is blocked. */
export function runEndpoint({
  file,
  doorbell,
  port: main,
}: {
  file: string;
  doorbell: Int32Array;
  port: MessagePort;
}): void {
  const secret = newSecret();
  let adapter: Socket | undefined;
  let inspector: Session | undefined;
  let paused = false;

  function forward(request: Request): void {
    if (request.method === "inspect" && !inspector) {
      inspector = new Session();
      inspector.connectToMainThread();
      inspector.on("Debugger.paused", () => (paused = true)).on("Debugger.resumed", () => (paused = false));
      inspector.post("Debugger.enable");
    } else if (request.method === "detach") {
      inspector?.disconnect();
      inspector = undefined;
      paused = false;
    }
    main.postMessage(request);
    Atomics.add(doorbell, 0, 1);
    Atomics.notify(doorbell, 0);
    // At a TypeScript breakpoint the main thread runs nothing but what an inspector gives it.
    if (paused) inspector?.post("Runtime.evaluate", { expression: `globalThis[Symbol.for("${DRAIN}")]()` });
  }

  function greet(socket: Socket): void {
    socket.setNoDelay().setTimeout(GREETING_MILLISECONDS, () => socket.destroy());
    socket.on("error", () => socket.destroy());
    socket.on("readable", function check() {
      const said = socket.read(SECRET_LENGTH) as Buffer | null;
      if (!said) return;
      socket.off("readable", check).setTimeout(0);
      if (adapter || said.length !== SECRET_LENGTH || !timingSafeEqual(said, Buffer.from(secret)))
        return void socket.destroy();
      adapter = socket;
      onMessages(socket, forward);
      socket.resume().on("close", () => {
        adapter = undefined;
        forward({ id: 0, method: "detach", argument: undefined });
      });
    });
  }

  main.on("message", (notice: Notice) => {
    adapter?.write(`${JSON.stringify(notice)}\n`);
    if (notice.kind !== "output") return;
    Atomics.add(doorbell, LINES_SENT, 1);
    Atomics.notify(doorbell, LINES_SENT);
  });
  const server = createServer(greet).listen(0, "127.0.0.1", () =>
    writePrivately(file, (server.address() as AddressInfo).port, secret),
  );
}
