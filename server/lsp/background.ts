import type { Connection } from "vscode-languageserver/node";
import type { LanguageService } from "../features/service";
import { HANDLERS_CHANGED, type EditorSettings } from "./protocol";
import type { Translator } from "./translator";

const SLICE_MILLISECONDS = 2;
/** How long after a change a request may wait for the rest of the workspace. */
const PATIENCE_MILLISECONDS = 250;
const REFRESH_MILLISECONDS = 400;
/** An edited document's findings wait for the judging of this many other files at most. */
const MOST_AWAITED_FILES = 10;
/** Storing takes a moment, so before shutdown it is done only when this share of the files has been judged anew. */
const STORED_SHARE = 0.25;
/** And only after so long a pause, unless the workspace has just been opened. */
const STORING_PAUSE_MILLISECONDS = 30_000;

interface Editor {
  settings(): EditorSettings;
  versionOf(path: string): number | undefined;
  /** The requests that have come so far are answered. */
  lull(): Promise<void>;
  /** All is read, and nothing has changed for a moment. */
  settled(): void;
}

/** Reads the workspace in slices between requests, and publishes findings once it has the whole picture. */
export class Background {
  private running?: Promise<void>;
  private startedAt = 0;
  /** What is left of the time that all requests together may spend on reading PBOs. */
  private libraryPatience = PATIENCE_MILLISECONDS;
  private refresh?: NodeJS.Timeout;
  private storing?: NodeJS.Timeout;
  private readonly published = new Set<string>();
  private readonly due = new Set<string>();
  /** Those of `due` that are yet to be judged ahead of the rest. */
  private readonly pressing = new Set<string>();
  private hasWholePicture = false;
  /** Messages are on their way, and go before the next slice. */
  private givesWay = false;

  constructor(
    private readonly connection: Connection,
    private readonly service: LanguageService,
    private readonly to: Translator,
    private readonly editor: Editor,
  ) {}

  /** Something changed. These files are published again even if their findings stay the same. */
  wake(paths: Iterable<string> = []): void {
    for (const path of paths) {
      this.due.add(path);
      if (this.hasWholePicture && this.editor.versionOf(path) !== undefined) this.pressing.add(path);
      this.givesWay = true;
    }
    if (this.running) return;
    this.startedAt = performance.now();
    this.running = this.work()
      .catch((error: Error) => this.report(error))
      .finally(() => (this.running = undefined));
  }

  private report(error: Error): void {
    this.connection.console.error(error.stack ?? String(error));
  }

  republish(): void {
    this.libraryPatience = PATIENCE_MILLISECONDS;
    this.hasWholePicture = false;
    this.pressing.clear();
    this.wake(this.published);
  }

  async ready(): Promise<void> {
    await this.running;
    this.tidySoon();
  }

  /** Answering and publishing may read files again, and find that one has changed. */
  private tidySoon(): void {
    setImmediate(() => {
      if (this.running) return;
      if (this.service.files.changedUnnoticed.size > 0) this.wake();
      else this.service.trim();
    });
  }

  /** Requests need the facts and not the findings, so they do not wait for judging. The file `except` is left unread. */
  catchUp(except?: string): void {
    const until = this.startedAt + PATIENCE_MILLISECONDS;
    while (performance.now() < until && this.service.step(except));
    this.tidySoon();
    const start = performance.now();
    while (performance.now() - start < this.libraryPatience && this.service.libraryStep());
    this.libraryPatience -= performance.now() - start;
  }

  private async inSlices(step: () => boolean): Promise<void> {
    for (let more = true; more;) {
      await new Promise((resolve) => setImmediate(resolve));
      const until = performance.now() + SLICE_MILLISECONDS;
      while ((more = step()) && performance.now() < until);
    }
  }

  /** Publishes one edited document ahead of the files that depend on it, and says whether there was one. */
  private pressOn(): boolean {
    const [path] = this.pressing;
    if (path === undefined) return false;
    this.pressing.delete(path);
    if (this.service.codebaseOf(path).judgeAhead(path) > MOST_AWAITED_FILES) {
      this.publish(path);
      this.givesWay = true;
    }
    return true;
  }

  private async work(): Promise<void> {
    do {
      this.givesWay = false;
      await this.editor.lull();
      await this.inSlices(() => !this.givesWay && (this.service.step() || this.pressOn() || this.service.judgeStep()));
    } while (this.givesWay);
    clearTimeout(this.storing);
    const pause = this.hasWholePicture ? STORING_PAUSE_MILLISECONDS : REFRESH_MILLISECONDS;
    this.storing = setTimeout(() => this.store(STORED_SHARE), pause).unref();
    this.hasWholePicture = true;
    const paths = new Set([
      ...this.service.update(),
      ...this.due,
      ...[...this.published].filter((path) => path.endsWith(".json")),
    ]);
    this.due.clear();
    for (const path of paths) this.publish(path);
    // It gives way to the next change, after which it goes on.
    this.inSlices(() => !this.running && this.service.libraryStep()).catch((error: Error) => this.report(error));
    clearTimeout(this.refresh);
    this.refresh = setTimeout(() => this.announce(), REFRESH_MILLISECONDS).unref();
    this.tidySoon();
  }

  /** Writes the cache of each folder in which more than this share of the files has been judged anew. */
  store(share = 0): void {
    try {
      this.service.remember(share);
    } catch (error) {
      this.report(error as Error);
    }
  }

  private publish(path: string): void {
    const version = this.editor.versionOf(path);
    const everywhere = this.editor.settings().problemsIn !== "openFiles";
    // Notes on files that nobody is looking at would only fill the list of problems.
    const findings = this.service
      .findingsIn(path)
      .filter(
        ({ severity }) => version !== undefined || (everywhere && (severity === "error" || severity === "warning")),
      );
    const hadAny = this.published.delete(path);
    if (findings.length > 0) this.published.add(path);
    else if (!hadAny && version === undefined) return;
    void this.connection.sendDiagnostics({
      uri: this.to.uri(path),
      version,
      diagnostics: findings.map((finding) => this.to.diagnostic(finding)),
    });
  }

  /** An edit in one file can change the hints, colours and lenses of another. */
  private announce(): void {
    this.editor.settled();
    const { workspace } = this.to.capabilities;
    const ignore = (): void => {};
    if (workspace?.inlayHint?.refreshSupport) this.connection.languages.inlayHint.refresh().catch(ignore);
    if (workspace?.semanticTokens?.refreshSupport)
      this.connection.sendRequest("workspace/semanticTokens/refresh").catch(ignore);
    if (workspace?.codeLens?.refreshSupport) this.connection.sendRequest("workspace/codeLens/refresh").catch(ignore);
    if (this.to.isOwnClient) void this.connection.sendNotification(HANDLERS_CHANGED);
  }
}
