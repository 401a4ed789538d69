import type { TreeItem } from "vscode";

/** A line of the Events view. */
export interface Row extends TreeItem {
  readonly children?: readonly Row[];
}
