/** List boxes, trees, menus and tables. */
export const listControls = `
ctAddHeader (1.70, local arguments, local effect) Appends a header line to a controls table.
  ctAddHeader control: Control -> [headerIndex: Number, createdControls: Control[]]

ctAddRow (1.70, local arguments, local effect) Appends a row to a controls table and returns its index and controls.
  ctAddRow control: Control -> [index: Number, controls: Control[]]

ctClear (1.70, local arguments, local effect) Empties a controls table.
  ctClear control: Control -> Nothing

ctCurSel (1.70, local arguments, local effect) The index of a controls table's selected row.
  ctCurSel control: Control -> Number

ctData (1.70, local arguments, local effect) The string stored with a controls table row.
  control: Control ctData row: Number -> String

ctFindHeaderRows (1.70, local arguments, local effect) The indexes of the rows that belong to a controls table header.
  control: Control ctFindHeaderRows index: Number -> [value: Number, ...]

ctFindRowHeader (1.70, local arguments, local effect) The index of the header that a controls table row belongs to.
  control: Control ctFindRowHeader rowIndex: Number -> Number

ctHeaderControls (1.70, local arguments, local effect) The controls that make up a controls table header.
  control: Control ctHeaderControls index: Number -> [control: Control, ...]

ctHeaderCount (1.70, local arguments, local effect) How many headers a controls table has.
  ctHeaderCount control: Control -> Number

ctRemoveHeaders (1.70, local arguments, local effect) Deletes headers from a controls table by index.
  control: Control ctRemoveHeaders indices: Number[] -> Nothing

ctRemoveRows (1.70, local arguments, local effect) Deletes rows from a controls table by index.
  control: Control ctRemoveRows indexes: Number[] -> Nothing

ctRowControls (1.70, local arguments, local effect) The controls that make up a controls table row.
  control: Control ctRowControls index: Number -> [control: Control, ...]

ctRowCount (1.70, local arguments, local effect) How many rows a controls table has, not counting headers.
  ctRowCount control: Control -> Number

ctSetCurSel (1.70, local arguments, local effect) Selects a controls table row; -1 clears the selection.
  control: Control ctSetCurSel index: Number -> Nothing

ctSetData (1.70, local arguments, local effect) Stores a string with a controls table row.
  control: Control ctSetData [index: Number, data: String] -> Nothing

ctSetHeaderTemplate (1.70, local arguments, local effect) Changes the config for a controls table's headers and empties the table.
  control: Control ctSetHeaderTemplate config: Config -> Nothing

ctSetRowTemplate (1.70, local arguments, local effect) Changes the config for a controls table's rows and empties the table.
  control: Control ctSetRowTemplate config: Config -> Nothing

ctSetValue (1.70) Stores a number with a controls table row.
  control: Control ctSetValue [index: Number, value: Number] -> Nothing

ctValue (1.70) The number stored with a controls table row.
  control: Control ctValue index: Number -> Number

lbAdd (0.50, local arguments, local effect) Appends a row to a list box or combo box and returns its index.
  lbAdd [idc: Number, text: String] -> Number
  control: Control lbAdd text: String -> Number

lbClear (0.50, local arguments, local effect) Empties a list box or combo box.
  lbClear control: Control -> Nothing
  lbClear idc: Number -> Nothing

lbColor (0.50, local arguments, local effect) The color of a list box row's text.
  lbColor [idc: Number, index: Number] -> Number[]
  control: Control lbColor index: Number -> Number[]

lbColorRight (0.50, local arguments, local effect) The color of a list box row's right-hand text.
  lbColorRight [idc: Number, index: Number] -> Number[]
  control: Control lbColorRight index: Number -> Number[]

lbCurSel (0.50) The index of a list box's selected row, or -1.
  lbCurSel control: Control -> Number
  lbCurSel idc: Number -> Number

lbData (0.50, local arguments, local effect) The hidden string stored with a list box row.
  lbData [idc: Number, index: Number] -> String
  control: Control lbData index: Number -> String

lbDelete (0.50, local arguments, local effect) Takes one row out of a list box.
  lbDelete [idc: Number, index: Number] -> Nothing
  control: Control lbDelete index: Number -> Nothing

lbIsSelected (0.50) True if a list box row is part of the selection.
  control: Control lbIsSelected index: Number -> Boolean

lbPicture (0.50) The path of a list box row's left picture.
  lbPicture [idc: Number, index: Number] -> String
  control: Control lbPicture index: Number -> String

lbPictureRight (0.50) The path of a list box row's right picture.
  lbPictureRight [idc: Number, index: Number] -> String
  control: Control lbPictureRight index: Number -> String

lbSelection (0.50) The indexes of all rows selected in a list box.
  lbSelection control: Control -> [value: Number, ...]

lbSetColor (0.50, local arguments, local effect) Colors a list box row's text.
  lbSetColor [idc: Number, index: Number, color: Color] -> Nothing
  control: Control lbSetColor [index: Number, color: Color] -> Nothing

lbSetColorRight (0.50, local arguments, local effect) Colors a list box row's right-hand text.
  lbSetColorRight [idc: Number, index: Number, color: Color] -> Nothing
  control: Control lbSetColorRight [index: Number, color: Color] -> Nothing

lbSetCurSel (0.50) Selects a list box row by index.
  lbSetCurSel [idc: Number, index: Number] -> Nothing
  control: Control lbSetCurSel index: Number -> Nothing

lbSetData (0.50) Stores a hidden string with a list box row.
  lbSetData [idc: Number, index: Number, data: String] -> Nothing
  control: Control lbSetData [index: Number, data: String] -> Nothing

lbSetPicture (0.50, local arguments, local effect) Shows a picture at the left of a list box row.
  lbSetPicture [idc: Number, index: Number, path: String] -> Nothing
  control: Control lbSetPicture [index: Number, path: String] -> Nothing

lbSetPictureColor (1.22) Tints a list box row's left picture.
  lbSetPictureColor [idc: Number, index: Number, color: Color] -> Nothing
  control: Control lbSetPictureColor [index: Number, color: Color] -> Nothing

lbSetPictureColorDisabled (1.20) Tints a list box row's left picture while disabled.
  lbSetPictureColorDisabled [idc: Number, index: Number, color: Color] -> Nothing
  control: Control lbSetPictureColorDisabled [index: Number, color: Color] -> Nothing

lbSetPictureColorSelected (1.20) Tints a list box row's left picture while selected.
  lbSetPictureColorSelected [idc: Number, index: Number, color: Color] -> Nothing
  control: Control lbSetPictureColorSelected [index: Number, color: Color] -> Nothing

lbSetPictureRight (0.50, local arguments, local effect) Shows a picture at the right of a list box row.
  lbSetPictureRight [idc: Number, index: Number, path: String] -> Nothing
  control: Control lbSetPictureRight [index: Number, path: String] -> Nothing

lbSetPictureRightColor (1.22) Tints a list box row's right picture.
  control: Control lbSetPictureRightColor [index: Number, color: Color] -> Nothing

lbSetPictureRightColorDisabled (1.20) Tints a list box row's right picture while disabled.
  control: Control lbSetPictureRightColorDisabled [index: Number, color: Color] -> Nothing

lbSetPictureRightColorSelected (1.20) Tints a list box row's right picture while selected.
  control: Control lbSetPictureRightColorSelected [index: Number, color: Color] -> Nothing

lbSetSelectColor (1.46) Colors a list box row's text while selected.
  lbSetSelectColor [idc: Number, index: Number, color: Color] -> Nothing
  control: Control lbSetSelectColor [index: Number, color: Color] -> Nothing

lbSetSelectColorRight (1.46) Colors a list box row's right-hand text while selected.
  lbSetSelectColorRight [idc: Number, index: Number, color: Color] -> Nothing
  control: Control lbSetSelectColorRight [index: Number, color: Color] -> Nothing

lbSetSelected (0.50) Selects or deselects a row in a multiple-choice list box.
  control: Control lbSetSelected [index: Number|Number[], selected: Boolean, forceEH?: Boolean@2.12] -> Nothing

lbSetText (0.50, local arguments, local effect) Changes a list box row's main text.
  lbSetText [idc: Number, index: Number, name: String] -> String|Nothing
  control: Control lbSetText [index: Number, name: String] -> Nothing

lbSetTextRight (0.50) Changes a list box row's right-hand text.
  control: Control lbSetTextRight [row: Number, name: String] -> Nothing

lbSetTooltip (0.58) Gives a list box row a tooltip.
  lbSetTooltip [idc: Number, index: Number, tooltip: String] -> Nothing
  control: Control lbSetTooltip [index: Number, tooltip: String] -> Nothing

lbSetValue (0.50) Stores a whole number with a list box row.
  lbSetValue [idc: Number, index: Number, value: Number] -> Nothing
  control: Control lbSetValue [index: Number, value: Number] -> Nothing

lbSize (0.50, local arguments, local effect) How many rows a list box or combo box has.
  lbSize control: Control -> Number
  lbSize idc: Number -> Number

lbSort (0.50) Orders a list box's rows by their text.
  lbSort control: Control -> Nothing
  lbSort [control: Control, sortOrder?: SortOrder] -> Nothing @1.18
  lbSort idc: Number -> Nothing @1.68
  lbSort [idc: Number, sortOrder?: SortOrder] -> Nothing @1.68

lbSortBy (2.06) Orders a list box's rows by text, value or data, in either direction.
  controlOrIDC: Control|Number lbSortBy [sortByType?: String, reversedOrder?: Boolean, caseSensitive?: Boolean, useTextRight?: Boolean, unicodeOff?: Boolean] -> Nothing

lbSortByValue (0.50) Orders a list box's rows by their stored numbers, lowest first.
  lbSortByValue control: Control -> Nothing
  lbSortByValue idc: Number -> Nothing @1.68

lbText (0.50, local arguments, local effect) The main text of a list box row.
  lbText [idc: Number, index: Number] -> String
  control: Control lbText index: Number -> String

lbTextRight (0.50, local arguments, local effect) The right-hand text of a list box row.
  lbTextRight [idc: Number, index: Number] -> String
  control: Control lbTextRight index: Number -> String

lbValue (0.50, local arguments, local effect) The number stored with a list box row.
  lbValue [idc: Number, index: Number] -> Number
  control: Control lbValue index: Number -> Number

lnbAddArray (0.50, local arguments, local effect) Appends several rows to a multi-column list.
  lnbAddArray [idc: Number, arrayOfTextAndValues: Any[]] -> Number

lnbAddColumn (0.50, local arguments, local effect) Gives a multi-column list another column at an offset.
  lnbAddColumn [controlOrIdc: Control|Number, position: Number] -> Number
  control: Control lnbAddColumn position: Number -> Number

lnbAddRow (0.50, local arguments, local effect) Appends a row of texts to a multi-column list.
  lnbAddRow [idc: Number, data: String[]] -> Number
  control: Control lnbAddRow data: String[] -> Number

lnbClear (0.50) Empties a multi-column list.
  lnbClear control: Control -> Nothing
  lnbClear idc: Number -> Nothing

lnbColor (0.50) The text color of a cell in a multi-column list.
  lnbColor [idc: Number, cell: [row: Number, column: Number]] -> Color
  control: Control lnbColor [row: Number, column: Number] -> Color

lnbColorRight (1.00) The right-hand text color of a cell in a multi-column list.
  lnbColorRight [idc: Number, cell: [row: Number, column: Number]] -> Color
  control: Control lnbColorRight [row: Number, column: Number] -> Color

lnbCurSelRow (0.50) The index of a multi-column list's selected row.
  lnbCurSelRow control: Control -> Number
  lnbCurSelRow idc: Number -> Number

lnbData (0.50, local arguments, local effect) The hidden string stored with a cell of a multi-column list.
  lnbData [idc: Number|Control, cell: [row: Number, column: Number]] -> String
  control: Control lnbData [row: Number, column: Number] -> String

lnbDeleteColumn (0.50, local arguments, local effect) Takes one column out of a multi-column list.
  lnbDeleteColumn [idc: Number, index: Number] -> Nothing
  control: Control lnbDeleteColumn index: Number -> Nothing

lnbDeleteRow (0.50) Takes one row out of a multi-column list.
  lnbDeleteRow [idc: Number|Control, row: Number] -> Nothing
  control: Control lnbDeleteRow row: Number -> Nothing

lnbGetColumnsPosition (0.50, local arguments, local effect) Where each column of a multi-column list begins.
  lnbGetColumnsPosition control: Control|Number -> [value: Number, ...]

lnbPicture (0.50, local arguments, local effect) The picture path of a cell in a multi-column list.
  lnbPicture [idc: Number, cell: [row: Number, column: Number]] -> String
  control: Control lnbPicture [row: Number, column: Number] -> String

lnbPictureRight (1.00) The right picture path of a row in a multi-column list.
  lnbPictureRight [idc: Number, cell: [row: Number, column: Number]] -> String
  control: Control lnbPictureRight [row: Number, column: Number] -> String

lnbSetColor (0.50, local arguments, local effect) Colors a cell's text in a multi-column list.
  lnbSetColor [idc: Number, cell: [row: Number, column: Number], color: Color] -> Nothing
  control: Control lnbSetColor [cell: [row: Number, column: Number], color: Color] -> Nothing

lnbSetColorRight (1.00) Colors a cell's right-hand text in a multi-column list.
  lnbSetColorRight [idc: Number, cell: [row: Number, column: Number], color: Color] -> Nothing
  control: Control lnbSetColorRight [cell: [row: Number, column: Number], color: Color] -> Nothing

lnbSetColumnsPos (0.50) Sets where each column of a multi-column list begins.
  lnbSetColumnsPos [idc: Number, positions: Any[]] -> Nothing
  control: Control lnbSetColumnsPos positions: Any[] -> Nothing

lnbSetCurSelRow (0.50) Selects a row of a multi-column list.
  lnbSetCurSelRow [idc: Number, index: Number] -> Nothing
  control: Control lnbSetCurSelRow index: Number -> Nothing

lnbSetData (0.50) Stores a hidden string with a cell of a multi-column list.
  lnbSetData [idc: Number, cell: [row: Number, column: Number], data: String] -> Nothing
  control: Control lnbSetData [cell: [row: Number, column: Number], data: String] -> Nothing

lnbSetPicture (0.50) Shows a picture in a cell of a multi-column list.
  lnbSetPicture [idc: Number, cell: [row: Number, column: Number], picturePathOrName: String] -> Nothing
  control: Control lnbSetPicture [cell: [row: Number, column: Number], picturePathOrName: String] -> Nothing

lnbSetPictureColor (1.42) Tints a cell's picture in a multi-column list.
  lnbSetPictureColor [idc: Number, cell: [row: Number, column: Number], colour: Color] -> Nothing
  control: Control lnbSetPictureColor [cell: [row: Number, column: Number], colour: Color] -> Nothing

lnbSetPictureColorRight (1.00) Tints the right picture in a multi-column list row.
  lnbSetPictureColorRight [idc: Number, cell: [row: Number, column: Number], color: Color] -> Nothing
  control: Control lnbSetPictureColorRight [cell: [row: Number, column: Number], color: Color] -> Nothing

lnbSetPictureColorSelected (1.00) Tints a cell's picture in a multi-column list while selected.
  lnbSetPictureColorSelected [idc: Number, cell: [row: Number, column: Number], colour: Color] -> Nothing
  control: Control lnbSetPictureColorSelected [cell: [row: Number, column: Number], colour: Color] -> Nothing

lnbSetPictureColorSelectedRight (1.00) Tints the right picture in a multi-column list row while selected.
  lnbSetPictureColorSelectedRight [idc: Number, cell: [row: Number, column: Number], color: Color] -> Nothing
  control: Control lnbSetPictureColorSelectedRight [cell: [row: Number, column: Number], color: Color] -> Nothing

lnbSetPictureRight (1.00) Shows a picture at the right of a multi-column list row.
  lnbSetPictureRight [idc: Number, cell: [row: Number, column: Number], path: String] -> Nothing
  control: Control lnbSetPictureRight [cell: [row: Number, column: Number], path: String] -> Nothing

lnbSetText (0.50, local arguments, local effect) Changes a cell's text in a multi-column list.
  lnbSetText [idc: Number, cell: [row: Number, column: Number], data: String] -> Nothing
  control: Control lnbSetText [cell: [row: Number, column: Number], data: String] -> Nothing

lnbSetTextRight (1.00) Changes a cell's right-hand text in a multi-column list.
  lnbSetTextRight [idc: Number, cell: [row: Number, column: Number], text: String] -> Nothing
  control: Control lnbSetTextRight [cell: [row: Number, column: Number], text: String] -> Nothing

lnbSetTooltip (1.94) Gives an entry of a multi-column list a tooltip.
  lnbSetTooltip [idc: Number, cell: [row: Number, column: Number], text: String] -> Nothing
  control: Control lnbSetTooltip [cell: [row: Number, column: Number], text: String] -> Nothing

lnbSetValue (0.50) Stores a whole number with a cell of a multi-column list.
  lnbSetValue [idc: Number, cell: [row: Number, column: Number], value: Number] -> Nothing
  control: Control lnbSetValue [cell: [row: Number, column: Number], value: Number] -> Nothing

lnbSize (0.50) How many rows and columns a multi-column list has.
  lnbSize controlOrIDC: Control|Number -> [rows: Number, columns: Number]

lnbSort (1.08) Orders a multi-column list by the text in one column.
  lnbSort [idc: Number, column: Number, reversed?: Boolean] -> Nothing
  control: Control lnbSort [column: Number, reversed?: Boolean] -> Nothing

lnbSortBy (2.06) Orders a multi-column list by one column's text, value or data.
  [controlOrIDC: Control|Number, column: Number] lnbSortBy [sortByType?: String, reversedOrder?: Boolean, caseSensitive?: Boolean, useTextRight?: Boolean, unicodeOff?: Boolean] -> Nothing

lnbSortByValue (1.08) Orders a multi-column list by the numbers stored in one column.
  lnbSortByValue [idc: Number, column: Number, reversed?: Boolean] -> Nothing
  control: Control lnbSortByValue [column: Number, reversed?: Boolean] -> Nothing

lnbText (0.50, local arguments, local effect) The text of a cell in a multi-column list.
  lnbText [idc: Number|Control, cell: [row: Number, column: Number]] -> String
  control: Control lnbText [row: Number, column: Number] -> String

lnbTextRight (1.00) The right-hand text of a cell in a multi-column list.
  lnbTextRight [idc: Number, cell: [row: Number, column: Number]] -> String
  control: Control lnbTextRight [row: Number, column: Number] -> String

lnbValue (0.50) The number stored with a cell of a multi-column list.
  lnbValue [idc: Number, cell: [row: Number, column: Number]] -> Number
  control: Control lnbValue [row: Number, column: Number] -> Number

menuAction (1.56) The script text that a menu entry runs.
  menuAction [idc: Number, path: Any[]] -> String
  control: Control menuAction path: Any[] -> String

menuAdd (1.56) Appends an entry to a menu control and returns its index.
  menuAdd [idc: Number, path: Any[], text: String] -> Number
  control: Control menuAdd [path: Any[], text: String] -> Number

menuChecked (1.56) True if a menu entry is ticked.
  menuChecked [idc: Number, path: Any[]] -> Boolean
  control: Control menuChecked path: Any[] -> Boolean

menuClear (1.56) Empties a menu control.
  menuClear control: Control -> Nothing
  menuClear idc: Number -> Nothing

menuCollapse (1.56) Closes a menu entry's submenus.
  menuCollapse [idc: Number, path: Any[]] -> Nothing
  control: Control menuCollapse path: Any[] -> Nothing

menuData (1.56) The hidden string stored with a menu entry.
  menuData [idc: Number, path: Any[]] -> String
  control: Control menuData path: Any[] -> String

menuDelete (1.56) Takes an entry out of a menu control.
  menuDelete [idc: Number, path: Any[]] -> Nothing
  control: Control menuDelete path: Any[] -> Nothing

menuEnable (1.56) Sets whether a menu entry can be chosen.
  menuEnable [idc: Number, path: Any[], enable?: Boolean@2.06] -> Nothing
  control: Control menuEnable path: TreePath -> Nothing
  control: Control menuEnable [path: TreePath, enable?: Boolean] -> Nothing

menuEnabled (1.56) True if a menu entry can be chosen.
  menuEnabled [idc: Number, path: Any[]] -> Boolean
  control: Control menuEnabled path: Any[] -> Boolean

menuExpand (1.56) Opens a menu down to an entry.
  menuExpand [idc: Number, path: Any[]] -> Nothing
  control: Control menuExpand path: Any[] -> Nothing

menuHover (1.56) The path of the menu entry under the pointer.
  menuHover control: Control -> Any[]
  menuHover idc: Number -> Any[]

menuPicture (1.56) The picture path of a menu entry.
  menuPicture [idc: Number, path: Any[]] -> String
  control: Control menuPicture path: Any[] -> String

menuSetAction (1.56) Sets the script text that a menu entry runs.
  menuSetAction [idc: Number, path: Any[], action: String] -> Nothing
  control: Control menuSetAction [path: Any[], action: String] -> Nothing

menuSetCheck (1.56) Ticks or unticks a menu entry.
  menuSetCheck [idc: Number, path: Any[], checked: Boolean] -> Nothing
  control: Control menuSetCheck [path: Any[], checked: Boolean] -> Nothing

menuSetData (1.56) Stores a hidden string with a menu entry.
  menuSetData [idc: Number, path: Any[], data: String] -> Nothing
  control: Control menuSetData [path: Any[], data: String] -> Nothing

menuSetPicture (1.56) Shows a picture beside a menu entry.
  menuSetPicture [idc: Number, path: Any[], picture: String] -> Nothing
  control: Control menuSetPicture [path: Any[], picture: String] -> Nothing

menuSetShortcut (2.02) Gives a menu entry a key combination.
  menuSetShortcut [idc: Number, path: Any[], shortcut: Number] -> Nothing
  control: Control menuSetShortcut [path: Any[], shortcut: Number] -> Nothing

menuSetText (2.02) Changes a menu entry's label.
  menuSetText [idc: Number, path: Any[], text: String] -> Nothing
  control: Control menuSetText [path: Any[], text: String] -> Nothing

menuSetURL (2.02) Sets the web address a menu entry opens, if the config allows it.
  menuSetURL [idc: Number, path: Number[], link: String] -> Nothing
  control: Control menuSetURL [path: Number[], link: String] -> Nothing

menuSetValue (1.56) Stores a number with a menu entry.
  menuSetValue [idc: Number, path: Any[], value: Number] -> Nothing
  control: Control menuSetValue [path: Any[], value: Number] -> Nothing

menuShortcut (1.56) A menu entry's key combination, encoded as a number.
  menuShortcut [idc: Number, path: Any[]] -> Number
  control: Control menuShortcut path: Any[] -> Number

menuShortcutText (1.56) A menu entry's key combination, as readable text.
  menuShortcutText [idc: Number, path: Any[]] -> String
  control: Control menuShortcutText path: Any[] -> String

menuSize (1.56) How many children a menu entry has.
  menuSize [idc: Number, path: Any[]] -> Number
  control: Control menuSize path: Any[] -> Number

menuSort (1.56) Orders a menu entry's children by label.
  menuSort [idc: Number, path: Any[], sortOrder: Boolean] -> Nothing
  control: Control menuSort [path: Any[], sortOrder: Boolean] -> Nothing

menuText (1.56) The label of a menu entry.
  menuText [idc: Number, path: Any[]] -> String
  control: Control menuText path: Any[] -> String

menuURL (1.56) The web address that a menu entry opens.
  menuURL [idc: Number, path: Any[]] -> String
  control: Control menuURL path: Any[] -> String

menuValue (1.56) The number stored with a menu entry.
  menuValue [idc: Number, path: Any[]] -> Number
  control: Control menuValue path: TreePath -> Number

tvAdd (0.74) Appends an item under a path of a tree view and returns its index.
  tvAdd [idc: Number, pathParent: TreePath, text: String] -> Number
  control: Control tvAdd [pathParent: TreePath, text: String] -> Number

tvClear (0.74, local arguments, local effect) Empties a tree view.
  tvClear control: Control -> Nothing
  tvClear idc: Number -> Nothing

tvCollapse (0.74, local arguments, local effect) Folds one branch of a tree view.
  tvCollapse [idc: Number, path: TreePath] -> Nothing
  control: Control tvCollapse path: TreePath -> Nothing

tvCollapseAll (0.74, local arguments, local effect) Folds every branch of a tree view.
  tvCollapseAll control: Control -> Nothing
  tvCollapseAll idc: Number -> Nothing

tvCount (0.74, local arguments, local effect) How many children a tree view item has.
  tvCount [idc: Number, path: Number[]] -> Number
  control: Control tvCount path: Number[] -> Number

tvCurSel (0.74, local arguments, local effect) The path of a tree view's selected item.
  tvCurSel control: Control -> TreePath
  tvCurSel idc: Number -> TreePath

tvData (0.74) The hidden string stored with a tree view item.
  tvData [idc: Number, path: Number[]] -> String
  control: Control tvData path: Number[] -> String

tvDelete (0.74, local arguments, local effect) Takes an item and its children out of a tree view.
  tvDelete [idc: Number, path: TreePath] -> Nothing
  control: Control tvDelete path: TreePath -> Nothing

tvExpand (0.74, local arguments, local effect) Unfolds one branch of a tree view.
  tvExpand [idc: Number, path: TreePath] -> Nothing
  control: Control tvExpand path: TreePath -> Nothing

tvExpandAll (0.74, local arguments, local effect) Unfolds every branch of a tree view.
  tvExpandAll control: Control -> Nothing
  tvExpandAll idc: Number -> Nothing

tvIsSelected (2.02) True if a tree view item is part of the selection.
  control: Control tvIsSelected path: Any[] -> Boolean

tvPicture (0.74, local arguments, local effect) The file of a tree view item's left picture.
  tvPicture [idc: Number, path: Number[]] -> String
  control: Control tvPicture path: Number[] -> String

tvPictureRight (1.00) The file of a tree view item's right picture.
  tvPictureRight [idc: Number, path: Any[]] -> String
  control: Control tvPictureRight path: Any[] -> String

tvSelection (2.02) The paths of all items selected in a tree view.
  tvSelection control: Control -> [path: TreePath, ...]

tvSetColor (0.74) Colors a tree view item's text.
  control: Control tvSetColor [path: Any[], color: Any[]] -> Nothing

tvSetCurSel (0.74) Selects a tree view item by path.
  tvSetCurSel [idc: Number, path: Number[]] -> Nothing
  control: Control tvSetCurSel path: Number[] -> Nothing

tvSetData (0.74, local arguments, local effect) Stores a hidden string with a tree view item.
  tvSetData [idc: Number, path: Number[], data: String] -> Nothing
  control: Control tvSetData [path: Number[], data: String] -> Nothing

tvSetPicture (0.74) Shows a picture at the left of a tree view item.
  tvSetPicture [idc: Number, path: Number[], name: String] -> Nothing
  control: Control tvSetPicture [path: Number[], name: String] -> Nothing

tvSetPictureColor (0.74, local arguments, local effect) Tints a tree view item's left picture.
  tvSetPictureColor [idc: Number, path: TreePath, color: Color] -> Nothing
  control: Control tvSetPictureColor [path: TreePath, color: Color] -> Nothing

tvSetPictureColorDisabled (1.62) Tints a tree view item's left picture while disabled.
  control: Control tvSetPictureColorDisabled [path: TreePath, color: Color] -> Nothing

tvSetPictureColorSelected (1.62) Tints a tree view item's left picture while selected.
  control: Control tvSetPictureColorSelected [path: Number[], color: Color] -> Nothing

tvSetPictureRight (1.62) Shows a picture at the right of a tree view item.
  tvSetPictureRight [idc: Number, path: TreePath, name: String] -> Nothing
  control: Control tvSetPictureRight [path: TreePath, name: String] -> Nothing

tvSetPictureRightColor (1.62) Tints a tree view item's right picture.
  tvSetPictureRightColor [idc: Number, path: TreePath, color: Color] -> Nothing
  control: Control tvSetPictureRightColor [path: TreePath, color: Color] -> Nothing

tvSetPictureRightColorDisabled (1.62) Tints a tree view item's right picture while disabled.
  control: Control tvSetPictureRightColorDisabled [path: TreePath, color: Color] -> Nothing

tvSetPictureRightColorSelected (1.62) Tints a tree view item's right picture while selected.
  control: Control tvSetPictureRightColorSelected [path: TreePath, color: Color] -> Nothing

tvSetSelectColor (1.00) Colors a tree view item's text while selected.
  control: Control tvSetSelectColor [path: Number[], color: Color] -> Nothing

tvSetSelected (2.02) Selects or deselects an item in a multiple-choice tree view.
  control: Control tvSetSelected [path: Any[], selected: Boolean] -> Nothing

tvSetText (1.56) Changes a tree view item's label.
  tvSetText [idc: Number, path: Number[], text: String] -> String|Nothing
  control: Control tvSetText [path: Number[], text: String] -> Nothing

tvSetTooltip (0.74, local arguments, local effect) Gives a tree view item a tooltip.
  tvSetTooltip [idc: Number, path: TreePath, text: String] -> Nothing
  control: Control tvSetTooltip [path: TreePath, text: String] -> Nothing

tvSetValue (0.74, local arguments, local effect) Stores a whole number with a tree view item.
  tvSetValue [idc: Number, path: Number[], val: Number] -> Nothing
  control: Control tvSetValue [path: Number[], val: Number] -> Nothing

tvSort (0.74) Orders a tree view item's direct children by label.
  tvSort [idc: Number, path: TreePath, reversed?: Boolean] -> Nothing
  control: Control tvSort [path: TreePath, reversed?: Boolean] -> Nothing

tvSortAll (2.02) Orders everything beneath a tree view item by label.
  control: Control tvSortAll [path: TreePath, reversed?: Boolean] -> Nothing

tvSortByValue (0.74) Orders a tree view item's direct children by stored number.
  tvSortByValue [idc: Number, path: Any[], ascending?: Boolean] -> Nothing
  control: Control tvSortByValue [path: Any[], ascending?: Boolean] -> Nothing

tvSortByValueAll (2.02) Orders everything beneath a tree view item by stored number.
  control: Control tvSortByValueAll [path: Any[], reversed?: Boolean] -> Nothing

tvText (0.74) The label of a tree view item.
  tvText [idc: Number, path: Number[]] -> String
  control: Control tvText path: Number[] -> String

tvTooltip (0.74, local arguments, local effect) The tooltip of a tree view item.
  tvTooltip [idc: Number, path: TreePath] -> String
  control: Control tvTooltip path: TreePath -> String

tvValue (0.74, local arguments, local effect) The number stored with a tree view item.
  tvValue [idc: Number, path: Number[]] -> Number
  control: Control tvValue path: Number[] -> Number
`;
