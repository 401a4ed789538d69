import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { connect, type Socket } from "node:net";
import { join } from "node:path";
import { ENDPOINT_FILE, onMessages, type Notice } from "../../runtime/debug/protocol";
import type { Requests } from "../../runtime/debug/requests";
import { Failure } from "../failure";

/** The adapter's line to the host of a debug build. */
export class AgentClient {
  private readonly pending = new Map<number, { resolve(result: unknown): void; reject(error: Error): void }>();
  private lastId = 0;

  private constructor(
    private readonly socket: Socket,
    onNotice: (notice: Notice) => void,
    onClose: () => void,
  ) {
    onMessages<Notice>(socket, (notice) => {
      if (notice.kind !== "reply") return onNotice(notice);
      const request = this.pending.get(notice.id);
      this.pending.delete(notice.id);
      if (notice.error === undefined) request?.resolve(notice.result);
      else request?.reject(new Failure(notice.error));
    });
    socket.on("close", () => {
      for (const { reject } of this.pending.values())
        reject(new Failure("The plugin host has gone, or has another debugger."));
      this.pending.clear();
      onClose();
    });
  }

  /** Gives nothing while no host of that mod is listening. */
  static async connect(
    modFolder: string,
    onNotice: (notice: Notice) => void,
    onClose: () => void,
  ): Promise<AgentClient | undefined> {
    const file = join(modFolder, ENDPOINT_FILE);
    const [, port, secret] =
      /port=(\d+)\s+secret=(\w+)\n/.exec(existsSync(file) ? readFileSync(file, "utf8") : "") ?? [];
    if (!secret) return undefined;
    const socket = connect(Number(port), "127.0.0.1").setNoDelay();
    try {
      await once(socket, "connect");
    } catch {
      return undefined;
    }
    socket.on("error", () => socket.destroy()).write(secret);
    return new AgentClient(socket, onNotice, onClose);
  }

  ask<M extends keyof Requests>(
    method: M,
    ...[argument]: Parameters<Requests[M]>
  ): Promise<Awaited<ReturnType<Requests[M]>>> {
    if (this.socket.destroyed) return Promise.reject(new Failure("The plugin host has gone."));
    const id = ++this.lastId;
    this.socket.write(`${JSON.stringify({ id, method, argument })}\n`);
    return new Promise((resolve, reject) =>
      this.pending.set(id, { resolve: resolve as (result: unknown) => void, reject }),
    );
  }

  close(): void {
    this.socket.destroy();
  }
}
