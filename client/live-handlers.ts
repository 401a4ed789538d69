import {
  debug,
  Disposable,
  Range,
  ThemeIcon,
  TreeItemCollapsibleState,
  Uri,
  workspace,
  type DebugSession,
} from "vscode";
import type { LiveHandler } from "../runtime/debug/live";
import { DEBUG_TYPE, LIVE_HANDLERS } from "../server/debug/extensions";
import type { Row } from "./row";

const REFRESH_MILLISECONDS = 1000;
const MOST_ROWS = 500;

function rowOf({ plugin, event, target, calls, milliseconds, file, line = 1, untimed }: LiveHandler): Row {
  const totals = untimed ? `${calls}×` : `${calls}× · ${milliseconds.toFixed(1)} ms`;
  if (file === undefined) return { label: event, description: `${plugin} · ${target} · ${totals}` };
  const uri = Uri.file(file);
  const selection = new Range(line - 1, 0, line - 1, 0);
  return {
    label: event,
    description: `${totals} · ${workspace.asRelativePath(uri)}:${line}`,
    tooltip: untimed ? `${target}. Its time is not known.` : target,
    command: { title: "Open", command: "vscode.open", arguments: [uri, { selection }] },
  };
}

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
      .toSorted((one, other) => other.milliseconds - one.milliseconds || other.calls - one.calls)
      .slice(0, MOST_ROWS)
      .map(rowOf);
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
