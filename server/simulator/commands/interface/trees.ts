import { expect, expectArray, type Value } from "../../language/values";
import type { Entity } from "../../world/entities";
import type { Game } from "../../world/game";
import type { Commands } from "../types";
import { controlCommands } from "./addressing";
import { mayBe, perControl, TYPES } from "./control-state";
import { recorded } from "./kept";
import { forFields, indexIn, orderBy, read, write, type Cell, type Order } from "./rows";

interface Item {
  readonly cell: Cell;
  children: Item[];
  selected?: boolean;
}

const treeOf = perControl((): { root: Item; current?: Item } => ({ root: { cell: {}, children: [] } }));

const itemAt = (control: Entity, path: Value): Item | undefined =>
  Array.from(expectArray(path), indexIn).reduce<Item | undefined>(
    (item, index) => item?.children[index],
    treeOf(control).root,
  );

/** Every item below this one, with its path. */
const below = ({ children }: Item, path: number[] = []): [Item, number[]][] =>
  children.flatMap((child, index) => [[child, [...path, index]], ...below(child, [...path, index])]);

function currentPath(control: Entity): number[] {
  const { root, current } = treeOf(control);
  return below(root).find(([item]) => item === current)?.[1] ?? [];
}

function select(control: Entity, path: Value, { events }: Game): void {
  const tree = treeOf(control);
  const chosen = itemAt(control, path);
  const changed = tree.current !== chosen;
  tree.current = chosen;
  for (const [item] of below(tree.root)) item.selected = item === chosen;
  if (changed && !control.isNull) events.raise(control, "TreeSelChanged", [control, currentPath(control)]);
}

function remove(control: Entity, path: Value): void {
  const [item, parent] = [itemAt(control, path), itemAt(control, expectArray(path).slice(0, -1))];
  if (parent) parent.children = parent.children.filter((child) => child !== item);
}

function sort(item: Item | undefined, order: Order, deep: boolean): void {
  item?.children.sort((one, other) => order(one.cell, other.cell));
  if (deep) for (const child of item?.children ?? []) sort(child, order, deep);
}

/** Values go from the highest down unless the flag is set, and texts the other way. */
const sorter =
  (suffix: "Text" | "Value", deep: boolean) =>
  (control: Entity, [path, flag]: Value[]): void =>
    sort(itemAt(control, path ?? []), orderBy(suffix, (flag === true) === (suffix === "Text")), deep);

const items = controlCommands({
  bare: {
    tvClear: (control) => void (treeOf(control).root.children = []),
    tvCurSel: currentPath,
    tvSelection: (control) => below(treeOf(control).root).flatMap(([{ selected }, path]) => (selected ? [path] : [])),
  },
  withValue: {
    tvCount: (control, path) => itemAt(control, path)?.children.length ?? 0,
    tvDelete: remove,
    tvSetCurSel: select,
    tvIsSelected: (control, path) => itemAt(control, path)?.selected ?? false,
    ...forFields(
      "tv",
      "Text Data Value Picture PictureRight Tooltip",
      (suffix) => (control: Entity, path: Value) => read(itemAt(control, path)?.cell, suffix),
    ),
  },
  withList: {
    tvAdd(control, [path, text]) {
      const [parent, cell] = [itemAt(control, path), { text: expect(text, "string") }];
      return parent && mayBe(control, [TYPES.tree]) ? parent.children.push({ cell, children: [] }) - 1 : -1;
    },
    tvSetSelected(control, [path, selected]) {
      const item = itemAt(control, path);
      if (item) item.selected = expect(selected, "boolean");
    },
    tvSort: sorter("Text", false),
    tvSortAll: sorter("Text", true),
    tvSortByValue: sorter("Value", false),
    tvSortByValueAll: sorter("Value", true),
    ...forFields(
      "tvSet",
      `Text Data Value Picture PictureRight Tooltip Color SelectColor PictureColor PictureColorDisabled
      PictureColorSelected PictureRightColor PictureRightColorDisabled PictureRightColorSelected`,
      (suffix) =>
        (control: Entity, [path, value]: Value[]) =>
          write(itemAt(control, path)?.cell, suffix, value),
    ),
  },
});

export const trees: readonly Commands[] = [items, recorded("tvExpand tvExpandAll tvCollapse tvCollapseAll")];
