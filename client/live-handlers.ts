import { debug, Disposable, ThemeIcon, TreeItemCollapsibleState, type DebugSession } from "vscode";
import type { LiveHandler } from "../runtime/debug/live";
import { DEBUG_TYPE, LIVE_HANDLERS } from "../server/debug/extensions";
import type { Row } from "./events-view";

const REFRESH_MILLISECONDS = 1000;
const MOST_ROWS = 500;

/** The handlers of the running game, for the Events view. */
export class LiveHandlers {
  private handlers?: LiveHandler[];
  private session?: DebugSession;
  private timer?: NodeJS.Timeout;

  constructor(private readonly changed: () => void) {}

  follow(): Disposable {
    return Disposable.from(
      debug.onDidStartDebugSession((session) => {
        if (session.type !== DEBUG_TYPE) return;
        this.session = session;
        void this.refresh(session);
      }),
      debug.onDidTerminateDebugSession((session) => {
        if (session !== this.session) return;
        this.session = this.handlers = undefined;
        this.changed();
      }),
      new Disposable(() => clearTimeout(this.timer)),
    );
  }

  private async refresh(session: DebugSession): Promise<void> {
    const answer = (await session.customRequest(LIVE_HANDLERS).then(undefined, () => undefined)) as
      { handlers: LiveHandler[] } | undefined;
    if (session !== this.session) return;
    if (JSON.stringify(answer?.handlers) !== JSON.stringify(this.handlers)) {
      this.handlers = answer?.handlers;
      this.changed();
    }
    this.timer = setTimeout(() => void this.refresh(session), REFRESH_MILLISECONDS);
  }

  rows(): Row[] {
    if (!this.handlers) return [];
    const children = this.handlers
      .toSorted((one, other) => other.milliseconds - one.milliseconds)
      .slice(0, MOST_ROWS)
      .map(({ plugin, event, target, calls, milliseconds }) => ({
        label: event,
        description: `${plugin} · ${target} · ${calls}× · ${milliseconds.toFixed(1)} ms`,
      }));
    const collapsibleState = TreeItemCollapsibleState.Expanded;
    return [
      {
        id: "live",
        label: "Live handlers",
        description: String(this.handlers.length),
        iconPath: new ThemeIcon("pulse"),
        collapsibleState,
        children,
      },
    ];
  }
}
