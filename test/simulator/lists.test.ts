import { itGives } from "../support/simulator";

const files = {
  "description.ext": `class Lists { idd = 1; class controls {
    class Label { type = 0; idc = 9; };
    class Box { type = 5; idc = 10; onLBSelChanged = "seen = _this select [1]"; };
    class Many: Box { idc = 11; style = 32; };
    class Combo { type = 4; idc = 12; class Items { class A { text = "a"; }; class B { text = "b"; value = 7; default = 1; }; }; };
    class Table { type = 102; idc = 13; columns[] = {0, 0.5}; };
    class Tree { type = 12; idc = 14; onTreeSelChanged = "seen = _this select 1"; };
  }; };`,
  "init.sqf": `createDialog "Lists"; box = displayCtrl 10; many = displayCtrl 11; table = displayCtrl 13; tree = displayCtrl 14;
    { box lbAdd _x; many lbAdd _x } forEach ["pear", "Fig", "apple"];
    table lnbAddRow ["b", "1"]; lnbAddRow [13, ["a"]];
    tree tvAdd [[], "z"]; tree tvAdd [[], "y"]; tvAdd [14, [0], "leaf"];`,
};

describe("the simulator's lists", () => {
  itGives(
    [
      [
        "keeps a row's fields, by control and by idc",
        'lbSetData [10, 1, "f"]; box lbSetValue [1, 3]; box lbSetColor [1, [1, 0, 0, 1]]; [lbSize 10, box lbText 1, box lbData 1, lbValue [10, 1], box lbColor 1, box lbText 5]',
        '[3,"Fig","f",3,[1,0,0,1],""]',
      ],
      ["raises LBSelChanged", "r = [lbCurSel box]; box lbSetCurSel 2; r + [seen, lbCurSel 10]", "[-1,[2],2]"],
      [
        "selects several rows",
        "many lbSetSelected [[0, 2], true, true]; [lbSelection many, seen select 1]",
        "[[0,2],[0,2]]",
      ],
      [
        "sorts without regard to case",
        'lbSort box; r = [box lbText 0, box lbText 1]; lbSort [10, "DESC"]; r + [box lbText 0]',
        '["apple","Fig","pear"]',
      ],
      [
        "sorts by value, and then by text",
        'box lbSetValue [2, 1]; box lbSortBy ["VALUE"]; [0, 1, 2] apply { box lbText _x }',
        '["Fig","pear","apple"]',
      ],
      [
        "deletes and clears",
        "box lbDelete -1; box lbDelete 0; r = [lbSize box, box lbText 0]; lbClear 10; r + [lbSize box]",
        '[2,"Fig",0]',
      ],
      [
        "fills a combo box from config, and always has a choice in it",
        "r = [lbValue [12, lbCurSel 12]]; lbSetCurSel [12, -1]; r + [lbCurSel 12]",
        "[7,0]",
      ],
      [
        "adds nothing to what is no list",
        '[lbAdd [9, "a"], controlNull lbAdd "a", lbSize controlNull, tvAdd [10, [], "a"]]',
        "[-1,-1,0,-1]",
      ],
      ["refuses a malformed row", "box lbSetData [0]; box lbData 0", '""', /expected string/],
      [
        "keeps a table's cells",
        'table lnbSetData [[1, 1], "d"]; table lnbSort [0]; lnbAddArray [13, [[["c"], [4], ["e"]]]]; [lnbSize table, table lnbData [0, 1], lnbText [13, [1, 1]], table lnbValue [2, 0]]',
        '[[3,2],"d","1",4]',
      ],
      [
        "keeps a tree's items",
        'tree tvSetData [[0, 0], "d"]; [tree tvCount [], tvCount [14, [0]], tree tvData [0, 0], tree tvAdd [[5], "x"]]',
        '[2,1,"d",-1]',
      ],
      [
        "follows a tree's selection as it is sorted and deleted",
        "tree tvSetCurSel [0, 0]; tree tvSort [[]]; r = [seen, tvCurSel tree]; tree tvDelete [1]; r + [tvCurSel tree]",
        "[[0,0],[1,0],[]]",
      ],
    ],
    { files },
  );
});
