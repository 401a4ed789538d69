import { basename } from "node:path";
import type { Probe, TableEntry } from "../../../runtime/debug/probe-table";
import type { Swap } from "../../../runtime/debug/swaps";
import type { Body } from "../../analysis/facts";
import { Flow } from "../../analysis/flow";
import { disk, toPath } from "../../disk/disk";
import { Failure } from "../../failure";
import { extensionIn } from "../../project/mod-folder";
import { Files } from "../../files/files";
import { Codebase } from "../../workspace/codebase";
import type { Connection } from "../connection";
import type { Debuggee } from "../debuggee";
import { hashOf } from "../probes/plan";
import { SavedText } from "./saved-text";
import { watchFiles } from "./watch";

const NOT_RUN_YET = "The game still has the older text. This takes effect when the script is run again.";
const NEEDS_RESTART = "The game has the older text, and cannot take this file anew. Restart the session.";
const NEEDS_BUILD = "The file has changed since the debug build was made. Build it again, and restart the game.";

function hashOnDisk(file: string): string | undefined {
  try {
    return hashOf(disk.read(file));
  } catch {
    return undefined;
  }
}

/** The staged copy leaves for the newer code by `exitWith`, whose result the game loses in a handler's top scope. */
function requireResultToSurvive(flow: Flow, main: Body): void {
  const event = flow
    .waysInto(main)
    .ways.flatMap((way) => (way.registrar?.channel ? flow.events(way) : []))
    .find(({ returns }) => returns);
  if (event)
    throw new Failure(`It is itself a ${event.name} handler, whose result a swap would lose. Restart the session.`);
}

/** Brings saved scripts into the running game, and knows which text of a file the game runs. */
export class Edits {
  /** By `firstId`, why a text does not run. The staged ones do. */
  private readonly waiting = new Map<number, string>();
  /** The functions that the next call runs, as `firstId body`. The handlers that they once added are still the old. */
  private readonly functions = new Set<string>();
  /** By the `firstId` of a script, those of the texts that run with it. */
  private readonly parts = new Map<number, number[]>();
  private readonly hashes = new Map<string, string | undefined>();
  private stopWatching?: () => void;
  private joinedCodebase?: Codebase;

  constructor(
    private readonly connection: Connection,
    private readonly debuggee: Debuggee,
    /** What can stop is different now. */
    private readonly changed: () => void,
  ) {
    for (const { file, hash } of debuggee.probes.entries) this.hashes.set(file, hash);
  }

  watch(): void {
    this.stopWatching = watchFiles([...this.hashes.keys()], (files) => {
      try {
        this.take(files);
      } catch (error) {
        this.connection.output(`The saved text does not run yet: ${(error as Error).message}`, "stderr");
      }
    });
  }

  end(): void {
    this.stopWatching?.();
  }

  /** The texts in the table that are the file's as it is saved now, newest first. */
  current(file: string): TableEntry[] {
    const texts = this.debuggee.probes.textsOf(file);
    return texts.filter(({ file: own, hash }) => hash === this.hashes.get(own)).reverse();
  }

  isEdited(file: string): boolean {
    const staged = this.debuggee.probes.textsOf(file)[0];
    return staged !== undefined && staged.hash !== this.hashes.get(staged.file);
  }

  /** Why nothing in a file can stop that has no current text. */
  whyNoText(file: string): string {
    const known = this.debuggee.probes.textsOf(file)[0]?.file;
    if (known === undefined)
      return "This file is not among the mission's and the mods' files, as they were when the session began.";
    return this.hashes.get(known) === undefined ? "This file cannot be read." : NEEDS_BUILD;
  }

  whyNotRunning({ firstId }: TableEntry, { body }: Probe): string | undefined {
    return this.functions.has(`${firstId} ${body}`) ? undefined : this.waiting.get(firstId);
  }

  ran(firstId: number): void {
    for (const part of this.parts.get(firstId) ?? []) this.waiting.delete(part);
    this.changed();
  }

  codebaseOf(file: string): Codebase {
    const staged = this.debuggee.staged?.codebaseOf(file);
    if (staged) return staged;
    if (!this.joinedCodebase) {
      this.joinedCodebase = new Codebase(new Files(disk), toPath(this.debuggee.project.folder));
      this.joinedCodebase.discover();
    }
    return this.joinedCodebase;
  }

  /** Probes files anew, and tells the host. Nothing of them runs yet. */
  probe(codebase: Codebase, files: readonly string[]): SavedText {
    const { probes, modFolder, staged } = this.debuggee;
    const text = new SavedText(codebase, files, probes, {
      extension: extensionIn(modFolder)!,
      gamePathOf: (file) => staged?.gamePathOf(file) ?? file,
    });
    const entries = [...text.entries.values()];
    for (const { firstId } of entries) this.waiting.set(firstId, staged ? NEEDS_RESTART : NEEDS_BUILD);
    this.connection.agent.ask("addProbes", entries).catch(() => {});
    return text;
  }

  /** Looks whether these files have changed on disk, and swaps what it can. */
  take(files: readonly string[]): void {
    const saved = files
      .flatMap((file) => this.debuggee.probes.textsOf(file)[0]?.file ?? [])
      .filter((file) => {
        const before = this.hashes.get(file);
        return this.hashes.set(file, hashOnDisk(file)).get(file) !== before;
      });
    if (saved.length === 0) return;
    const readable = saved.filter((file) => this.hashes.get(file) !== undefined);
    const swaps = [...new Set(readable.map((file) => this.codebaseOf(file)))].flatMap((codebase) => {
      const own = readable.filter((file) => this.codebaseOf(file) === codebase);
      for (const file of own) {
        codebase.files.forget(file);
        codebase.changed(file);
      }
      return this.debuggee.staged ? this.swapsFor(codebase, own) : [];
    });
    // First, so that no breakpoint is missed by the new text's first run.
    this.changed();
    if (swaps.length > 0) this.connection.agent.ask("swap", swaps).catch(() => {});
  }

  private swapsFor(codebase: Codebase, saved: readonly string[]): Swap[] {
    codebase.update();
    const stagedAs = (file: string): TableEntry | undefined => this.debuggee.probes.textsOf(file)[0];
    const users = (file: string): string[] => [file, ...codebase.index.includers(file)];
    const scripts = [...new Set(saved.flatMap(users))].filter((file) => stagedAs(file)?.swappable);
    const text = this.probe(codebase, [...new Set([...saved, ...scripts])]);
    const swaps = scripts.flatMap((file) => this.swapOf(codebase, text, file, stagedAs(file)!) ?? []);
    const isSwapped = (file: string): boolean => swaps.some(({ staged }) => staged === stagedAs(file)?.firstId);
    for (const file of saved) {
      const name = basename(file);
      const count = users(file).filter(isSwapped).length;
      const reach = count === 1 ? "1 script" : `${count} scripts`;
      if (isSwapped(file)) this.connection.output(`${name} is swapped: its next run has the new text.`, "console");
      else if (count > 0) this.connection.output(`${name} is swapped in ${reach}, from the next run on.`, "console");
      else if (!users(file).some((user) => scripts.includes(user)))
        this.connection.output(`${name} takes effect when the session is restarted.`, "console");
    }
    return swaps;
  }

  private swapOf(codebase: Codebase, text: SavedText, file: string, staged: TableEntry): Swap | undefined {
    const own = text.entries.get(file);
    if (!own) return undefined;
    const parts = [own, ...text.includedBy(file).flatMap((one) => text.entries.get(one) ?? [])];
    const { main } = codebase.factsOf(file);
    const flow = new Flow(codebase.viewFrom(file));
    const isFunction = main && flow.keysOf(main).length > 0;
    let code: string;
    try {
      if (main) requireResultToSurvive(flow, main);
      code = text.script(file);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const reason = `The game keeps the older text of ${basename(file)}. ${error.message}`;
      for (const { firstId } of parts) this.waiting.set(firstId, reason);
      this.connection.output(reason, "stderr");
      return undefined;
    }
    for (const { firstId } of parts) {
      this.waiting.set(firstId, NOT_RUN_YET);
      if (isFunction) this.functions.add(`${firstId} ${own.probes[0]?.body}`);
    }
    this.parts.set(
      own.firstId,
      parts.map(({ firstId }) => firstId),
    );
    return { staged: staged.firstId, firstId: own.firstId, code };
  }
}
