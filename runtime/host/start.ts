import { Console } from "node:console";
import { Writable } from "node:stream";
import { PROTOCOL } from "../wire/protocol";
import { Host } from "./host";
import type { Level } from "./log";
import type { NativeChannel } from "./native";

function redirectConsole(host: Host): void {
  const stream = (level: Level): Writable =>
    new Writable({
      decodeStrings: false,
      write(text: string, _encoding, done): void {
        host.link.log.write(level, text.replace(/\n$/, ""));
        done();
      },
    });
  globalThis.console = new Console({ stdout: stream("info"), stderr: stream("warning"), colorMode: false });
}

export function createHost(channel: NativeChannel, folder: string): Host {
  const host = new Host(channel, folder);
  redirectConsole(host);
  Error.stackTraceLimit = 30;
  process.on("uncaughtException", (error) => host.reportStray(error));
  process.on("unhandledRejection", (error) => host.reportStray(error));
  return host;
}

/** Calls the game that started this process, or waits for one if the channel is listening. */
export function connect(
  host: Host,
  channel: NativeChannel,
  port: number,
  secret: string,
  onConnected?: () => void,
): void {
  channel.start(port, secret, PROTOCOL, (failure) => {
    if (failure !== undefined) {
      host.link.log.write("error", `The host cannot reach the game: ${failure}.`);
      host.link.log.flushToConsole();
      process.exit(1);
    }
    host.link.connect();
    onConnected?.();
    onConnected = undefined;
    host.link.pump();
  });
}

/** The port and secret that the extension gave this process. Plugins and their child processes are not to see them. */
export function takeInvitation(): [port: number, secret: string] | undefined {
  const { INTERCEPT_EVENTS_PORT: port, INTERCEPT_EVENTS_SECRET: secret } = process.env;
  delete process.env.INTERCEPT_EVENTS_PORT;
  delete process.env.INTERCEPT_EVENTS_SECRET;
  return port && secret ? [Number(port), secret] : undefined;
}
