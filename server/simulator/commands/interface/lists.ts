import { expect, expectArray, type Value } from "../../language/values";
import type { Entity } from "../../world/entities";
import type { Game } from "../../world/game";
import type { Commands } from "../types";
import { addressed, controlCommands, numbers } from "./addressing";
import { mayBe, stateOf, TYPES } from "./control-state";
import { forFields, indexIn, listOf, newRow, orderBy, orderFrom, read, write, type Cell, type Order } from "./rows";

/** With the check boxes and the two kinds made for a gamepad. */
const LIST_TYPES = [TYPES.combo, TYPES.list, TYPES.toolbox, TYPES.table, 7, 42, 44];
const MULTIPLE_CHOICE = 0x20;
const MOST_COLUMNS = 100;

const add = (control: Entity, cells: Cell[]): number =>
  mayBe(control, LIST_TYPES) ? listOf(control).rows.push(newRow(...cells)) - 1 : -1;

const takesSeveral = (control: Entity): boolean =>
  (stateOf(control).config.number("style") & MULTIPLE_CHOICE) !== 0 || /Multi$/i.test(control.className);

const selection = (control: Entity): number[] =>
  listOf(control).rows.flatMap(({ selected }, index) => (selected ? index : []));

function announce(control: Entity, { events }: Game): void {
  if (stateOf(control).type === TYPES.toolbox) return;
  const more = takesSeveral(control) ? [selection(control)] : [];
  events.raise(control, "LBSelChanged", [control, listOf(control).current, ...more]);
}

function select(control: Entity, index: Value, game: Game): void {
  const list = listOf(control);
  const least = stateOf(control).type === TYPES.combo ? 0 : -1;
  list.current = Math.min(list.rows.length - 1, Math.max(least, indexIn(index)));
  if (!takesSeveral(control)) list.rows.forEach((row, at) => (row.selected = at === list.current));
  if (list.rows.length > 0 && !control.isNull) announce(control, game);
}

function setSelected(control: Entity, [which, selected, raises]: Value[], game: Game): void {
  const indexes = Array.isArray(which) ? Array.from(which, indexIn) : [indexIn(which)];
  const wanted = expect(selected, "boolean");
  for (const [index, row] of listOf(control).rows.entries())
    if (indexes.includes(index) || which === -1) row.selected = wanted;
  if (raises === true && !control.isNull) announce(control, game);
}

function remove(control: Entity, index: Value): void {
  const list = listOf(control);
  if (indexIn(index) >= 0) list.rows.splice(indexIn(index), 1);
  list.current = Math.min(list.current, list.rows.length - 1);
}

const clear = (control: Entity): void => void Object.assign(listOf(control), { rows: [], current: -1 });
const current = (control: Entity): number => listOf(control).current;

const sort = (control: Entity, column: number, order: Order): void =>
  void listOf(control).rows.sort((one, other) => order(one.cells[column], other.cells[column]));

function cellAt(control: Entity, place: Value): Cell | undefined {
  const [row, column] = Array.from(expectArray(place, 2), indexIn) as [number, number];
  const { rows, columns } = listOf(control);
  const cells = rows[row]?.cells;
  // The game's own base class may have columns that no loaded config tells of.
  const count = stateOf(control).config.child("columns").unknownPath ? MOST_COLUMNS : columns.length;
  return cells && column >= 0 && column < count ? (cells[column] ??= {}) : cells?.[column];
}

const listBoxes = controlCommands({
  bare: {
    lbClear: clear,
    lbCurSel: current,
    lbSize: (control) => listOf(control).rows.length,
    lbSelection: selection,
    lbSortByValue: (control) => sort(control, 0, orderBy("Value", false)),
  },
  withValue: {
    lbAdd: (control, text) => add(control, [{ text: expect(text, "string") }]),
    lbDelete: remove,
    lbSetCurSel: select,
    lbIsSelected: (control, index) => selection(control).includes(indexIn(index)),
    ...forFields(
      "lb",
      "Text TextRight Data Value Picture PictureRight Color ColorRight Tooltip",
      (suffix) => (control: Entity, index: Value) => read(cellAt(control, [index, 0]), suffix),
    ),
  },
  withList: {
    lbSetSelected: setSelected,
    lbSortBy: (control, how) => sort(control, 0, orderFrom(how)),
    ...forFields(
      "lbSet",
      `Text TextRight Data Value Picture PictureRight Color ColorRight Tooltip SelectColor SelectColorRight PictureColor
      PictureColorDisabled PictureColorSelected PictureRightColor PictureRightColorDisabled PictureRightColorSelected`,
      (suffix) =>
        (control: Entity, [index, value]: Value[]) =>
          write(cellAt(control, [index, 0]), suffix, value),
    ),
  },
});

const textCells = (texts: Value): Cell[] =>
  Array.from(expectArray(texts), (text) => ({ text: expect(text, "string") }));

/** Each row is its texts, its values and its data. */
function addRows(control: Entity, rows: Value): number {
  let last = -1;
  for (const row of expectArray(rows)) {
    const [texts, values, data] = expectArray(row, 1);
    last = add(control, textCells(texts));
    expectArray(values ?? []).forEach((value, column) => write(cellAt(control, [last, column]), "Value", value));
    expectArray(data ?? []).forEach((value, column) => write(cellAt(control, [last, column]), "Data", value));
  }
  return last;
}

function deleteColumn(control: Entity, index: Value): void {
  const { columns, rows } = listOf(control);
  if (indexIn(index) >= 0)
    for (const parts of [columns, ...rows.map(({ cells }) => cells)]) parts.splice(indexIn(index), 1);
}

const tables = controlCommands({
  bare: {
    lnbClear: clear,
    lnbCurSelRow: current,
    lnbGetColumnsPosition: (control) => [...listOf(control).columns],
    lnbSize(control) {
      const { rows, columns } = listOf(control);
      return [rows.length, columns.length || rows.reduce((most, { cells }) => Math.max(most, cells.length), 0)];
    },
  },
  withValue: {
    lnbAddRow: (control, texts) => add(control, textCells(texts)),
    lnbAddArray: addRows,
    lnbAddColumn: (control, position) => listOf(control).columns.push(expect(position, "number")) - 1,
    lnbDeleteRow: remove,
    lnbDeleteColumn: deleteColumn,
    lnbSetColumnsPos: (control, positions) => void Object.assign(listOf(control).columns, numbers(positions, 0)),
    lnbSetCurSelRow: select,
    ...forFields(
      "lnb",
      "Text TextRight Data Value Picture PictureRight Color ColorRight",
      (suffix) => (control: Entity, place: Value) => read(cellAt(control, place), suffix),
    ),
  },
  withList: {
    lnbSort: (control, [column, reversed]) => sort(control, indexIn(column), orderBy("Text", reversed === true)),
    lnbSortByValue: (control, [column, reversed]) =>
      sort(control, indexIn(column), orderBy("Value", reversed === true)),
    ...forFields(
      "lnbSet",
      `Text TextRight Data Value Picture PictureRight Color ColorRight Tooltip PictureColor PictureColorRight
      PictureColorSelected PictureColorSelectedRight`,
      (suffix) =>
        (control: Entity, [place, value]: Value[]) =>
          write(cellAt(control, place), suffix, value),
    ),
  },
});

const sorting: Commands = {
  unary: {
    lbSort(asked: Value, { game }) {
      const [control, direction] = Array.isArray(asked) ? asked : [asked];
      sort(addressed(control, game), 0, orderBy("Text", expect(direction ?? "ASC", "string").toUpperCase() === "DESC"));
    },
  },
  binary: {
    lnbSortBy: ([control, column]: Value[], how: Value[], { game }) =>
      sort(addressed(control, game), indexIn(column), orderFrom(how)),
  },
};

export const lists: readonly Commands[] = [listBoxes, tables, sorting];
