// docs/wire-format.md describes the records and the file. native/extension/host_output.cpp reads both.

import { openSync, readdirSync, readFileSync, rmSync, statSync, writeSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { piecesOf, plainName } from "../wire/log-pieces";
import { LOG_PREFIX } from "../wire/protocol";
import type { Keeper, Log } from "./log";

const LAST_WORDS = /^last-words\.(\d+)\.log$/;

export const lastWordsIn = (folder: string): string => join(folder, `last-words.${process.pid}.log`);

function writeQuietly(file: number, text: string): void {
  try {
    writeSync(file, text);
  } catch {
    // The game is gone or the disk is full, and there is nowhere to say so.
  }
}

const record = (kind: string, text = ""): void =>
  writeQuietly(1, `\x1e${kind}${text.replaceAll("\x1e", " ").replaceAll("\n", "\x1f")}\n`);

/** For a host that the extension started, and whose output it reads. */
export class ExtensionKeeper implements Keeper {
  constructor(private readonly folder: string) {}

  keep(line: string): void {
    for (const piece of piecesOf(line)) record("L", piece);
  }

  release(): void {
    record("R");
  }

  nameRunning(plugin: string): void {
    record("P", plainName(plugin));
  }

  openLastWords(): ((line: string) => void) | undefined {
    const path = lastWordsIn(this.folder);
    try {
      const file = openSync(path, "a");
      process.on("exit", () => statSync(path, { throwIfNoEntry: false })?.size === 0 && rmSync(path, { force: true }));
      return (line) => writeQuietly(file, `${line}\n`);
    } catch {
      return undefined;
    }
  }
}

function isRunning(id: number): boolean {
  try {
    return id !== process.pid && process.kill(id, 0);
  } catch {
    return false;
  }
}

/** Waits for any host of this mod that outlived its game and is still ending, and logs what it had to say. */
export async function hearLastWords(folder: string, log: Log, mostMilliseconds: number): Promise<void> {
  for (const name of readdirSync(folder)) {
    const id = Number(LAST_WORDS.exec(name)?.[1]);
    if (!id) continue;
    const path = join(folder, name);
    try {
      const until = Math.min(Date.now(), statSync(path).mtimeMs) + mostMilliseconds;
      while (isRunning(id) && Date.now() < until) await sleep(20);
      const lines = readFileSync(path, "utf8").split("\n").slice(0, -1);
      rmSync(path);
      if (lines.length > 0) log.add(`${LOG_PREFIX} As the last host ended, it logged:`);
      for (const line of lines) log.add(line);
    } catch {
      // It had nothing to say, or another game's host has heard it.
    }
  }
}
