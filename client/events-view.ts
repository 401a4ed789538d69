import { EventEmitter, ThemeIcon, TreeItemCollapsibleState, workspace, type TreeDataProvider } from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { HANDLERS_CHANGED, HANDLERS_REQUEST, type HandlerEntry } from "../server/lsp/protocol";
import { LiveHandlers } from "./live-handlers";
import type { Row } from "./row";

/** Lists every handler of the workspace under its event. */
export class EventsView implements TreeDataProvider<Row> {
  private readonly changed = new EventEmitter<void>();
  readonly onDidChangeTreeData = this.changed.event;
  readonly live = new LiveHandlers(() => this.changed.fire());

  constructor(private readonly client: LanguageClient) {
    client.onNotification(HANDLERS_CHANGED, () => this.changed.fire());
  }

  getTreeItem(row: Row): Row {
    return row;
  }

  async getChildren(parent?: Row): Promise<Row[]> {
    if (parent) return [...(parent.children ?? [])];
    const byEvent = new Map<string, HandlerEntry[]>();
    for (const handler of await this.client.sendRequest<HandlerEntry[]>(HANDLERS_REQUEST)) {
      const key = `${handler.event} ${handler.family}`;
      byEvent.set(key, [...(byEvent.get(key) ?? []), handler]);
    }
    const written = [...byEvent]
      .sort(([one], [other]) => one.localeCompare(other))
      .map(([id, handlers]) => ({
        id,
        label: handlers[0]!.event,
        description: `${handlers[0]!.family ?? "unknown"} · ${handlers.length}`,
        iconPath: new ThemeIcon(handlers[0]!.family ? "symbol-event" : "warning"),
        collapsibleState: TreeItemCollapsibleState.Collapsed,
        children: handlers.map((handler) => this.rowOf(handler)),
      }));
    return [...this.live.rows(), ...written];
  }

  private rowOf({ registrar, location }: HandlerEntry): Row {
    const { uri, range } = this.client.protocol2CodeConverter.asLocation(location);
    return {
      label: `${workspace.asRelativePath(uri)}:${range.start.line + 1}`,
      description: registrar,
      command: { title: "Open", command: "vscode.open", arguments: [uri, { selection: range }] },
    };
  }
}
