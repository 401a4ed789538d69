import { createRequire } from "node:module";
import { join } from "node:path";
import { PROTOCOL } from "../wire/protocol";

/** native/addon/host.cpp */
export interface NativeChannel {
  readonly protocol: number;
  /** Makes `start` wait for the game instead of calling it. Gives the port, or 0 if it is taken. */
  listen(port: number): number;
  /** `onStarted` is called on connecting, or with the cause of a failure. `onMessage` ends each `sleep`. */
  start(
    port: number,
    secret: string,
    protocol: number,
    onStarted: (failure?: string) => void,
    onMessage: () => void,
  ): void;
  /** Waits this many microseconds, or for ever if negative. Gives undefined for no message, and null once the game is gone. */
  receive(wait: number): string | undefined | null;
  send(frame: number, text?: string): void;
  /** Asks for `onMessage` when the next message comes. False if one is here already. */
  sleep(): boolean;
  /** The process is ended this long after the game has gone or after this call, whichever is later, with a line in that file. */
  allowToEnd(milliseconds: number, lastWords: string): void;
}

export const addonName = (platform: string): string => `host.${platform}.node`;

export function loadChannel(folder: string): NativeChannel {
  const path = join(folder, addonName(process.platform));
  const channel = createRequire(path)(path) as NativeChannel;
  if (channel.protocol !== PROTOCOL)
    throw new Error(`The host speaks protocol ${PROTOCOL} and its addon speaks protocol ${channel.protocol}.`);
  return channel;
}
