import { Console } from "node:console";
import { Writable } from "node:stream";
import { StringDecoder } from "node:string_decoder";
import { PROTOCOL } from "../wire/protocol";
import { Host } from "./host";
import { ExtensionKeeper, hearLastWords } from "./keeper";
import type { Level, Log } from "./log";
import type { NativeChannel } from "./native";
import { followPlugins, runningNow, starterOf } from "./running";

/** What the extension gave the process that it started. */
export interface Invitation {
  readonly port: number;
  readonly secret: string;
  /** Whether this game has lost a host before. */
  readonly restarted: boolean;
}

function redirectOutput(log: Log): void {
  const replace = (name: "stdout" | "stderr", fd: number, level: Level): Writable => {
    const decoder = new StringDecoder();
    const stream = new Writable({
      decodeStrings: false,
      write(chunk: string | Buffer, _encoding, done): void {
        log.print(level, runningNow()?.name ?? "host", typeof chunk === "string" ? chunk : decoder.write(chunk));
        done();
      },
    });
    // As with Node's own, a pipeline's end must not close it for every plugin.
    const value = Object.assign(stream, { fd, _isStdio: true, destroy: () => stream });
    value.end = ((chunk?: unknown, ...rest: unknown[]) => {
      if (chunk && typeof chunk !== "function") stream.write(chunk);
      for (const done of [chunk, ...rest]) if (typeof done === "function") process.nextTick(done);
      return stream;
    }) as typeof value.end;
    Object.defineProperty(process, name, { value, configurable: true, enumerable: true });
    return stream;
  };
  const [stdout, stderr] = [replace("stdout", 1, "info"), replace("stderr", 2, "warning")];
  globalThis.console = new Console({ stdout, stderr, colorMode: false });
}

export function createHost(channel: NativeChannel, folder: string, invitation: Invitation | undefined): Host {
  const host = new Host(channel, folder, invitation?.restarted ?? false);
  const keeper = invitation && new ExtensionKeeper(folder);
  host.link.log.keeper = keeper;
  followPlugins(({ name }) => keeper?.nameRunning(name));
  redirectOutput(host.link.log);
  Error.stackTraceLimit = 30;
  process.on("uncaughtException", (error) => host.reportStray(error, runningNow()));
  process.on("unhandledRejection", (error, promise) => host.reportStray(error, starterOf(promise)));
  return host;
}

/** Loads the plugins. Then calls the game that started this process, or waits for one if the channel is listening. */
export async function serve(
  host: Host,
  channel: NativeChannel,
  folder: string,
  { port, secret }: Pick<Invitation, "port" | "secret">,
  onConnected?: () => void,
): Promise<void> {
  await hearLastWords(folder, host.link.log, 2 * host.settings.unloadLimit + 2000);
  await host.load();
  const onStarted = (failure?: string): void => {
    if (failure !== undefined) {
      host.link.log.write("error", `The host cannot reach the game: ${failure}.`);
      host.link.log.leaveGame();
      process.exit(1);
    }
    host.link.connect();
    onConnected?.();
    host.link.pump();
  };
  channel.start(port, secret, PROTOCOL, onStarted, host.link.pump);
}

/** Plugins and their child processes are not to see it. */
export function takeInvitation(): Invitation | undefined {
  const [port, secret, restarted] = ["PORT", "SECRET", "RESTARTED"].map((name) => {
    const value = process.env[`INTERCEPT_EVENTS_${name}`];
    delete process.env[`INTERCEPT_EVENTS_${name}`];
    return value;
  });
  return port && secret ? { port: Number(port), secret, restarted: restarted === "1" } : undefined;
}
