import assert from "node:assert/strict";
import { preprocess } from "../../server/syntax/preprocessor/preprocess";
import { LIMITS } from "../../server/text/limits";
import { checkDiagnostics, diagnosticCases, load } from "../support/fixture";

const run = (text) => preprocess({ path: "/a.sqf", text }, { find: () => undefined });

describe("preprocessor", () => {
  for (const [name, text, expected] of [
    ["joins with ##", "#define J(a,b) a##_##b\nJ(x,y)", "x_y"],
    ["quotes after expanding", "#define Q(a) #a\n#define N kite\nQ(N flies)", '"kite flies"'],
    ["quotes a word that is no parameter", "#define M say#this\nM", 'say"this"'],
    ["drops # before a number in a body", "#define M a#1\nM", "a1"],
    ["keeps # in an argument", "#define Q(a) #a\n#define M Q(_this#0)\nM", '"_this#0"'],
    ["expands in single quotes only", "#define N 1\n'N' \"N\" '\"N\"'", "'1' \"N\" '\"N\"'"],
    ["replaces a parameter next to \\ and .", "#define P(a) \\z\\a\\a.sqf\nP(x)", "\\z\\x\\x.sqf"],
    ["keeps the spaces around an argument", "#define B(a) [a]\nB( x )", "[ x ]"],
    ["takes a space before ( as part of the body", "#define M (a) a\nM(1)", "(a) a(1)"],
    ["leaves a function-like name without ( alone", "#define M(a) a\nM", "M"],
    ["does not expand a macro in its own body", "#define A B A\n#define B A\nA", "A A"],
    ["does not split at commas that a macro produced", "#define TWO(a,b) a,b\n#define B(a) [a]\nB(TWO(1,2))", "[1,2]"],
    ["keeps commas in strings and round brackets", '#define B(a) a\nB("x,y") B((1,2))', '"x,y" (1,2)'],
    ["continues lines anywhere", '#define M a\\\r\nb\nM "c\\\nd" e\\\nf', 'ab "cd" ef'],
    ["removes comments but not from strings", "a/* x */b // y\n\"//\" 'https://z'", "ab \n\"//\" 'https://z'"],
    [
      "nests conditionals",
      "#define A\n#ifdef A\n#ifdef B\n1\n#else\n2\n#endif\n#else\n#ifndef B\n3\n#endif\n#endif",
      "2",
    ],
    ["compares in #if", "#define V 3\n#if V >= 2\nyes\n#endif\n#if UNSET\nno\n#endif", "yes"],
    ["knows __has_include", '#if __has_include("\\a\\b.hpp")\nyes\n#else\nno\n#endif', "no"],
    ["forgets with #undef", "#define A 1\n#undef A\nA", "A"],
    ["counts lines and uses", "\n\n__LINE__ __COUNTER__ __COUNTER__", "3 0 1"],
    ["leaves a # that starts a line of code", "_a\n#0", "_a\n#0"],
  ]) {
    it(name, () => assert.equal(run(text).text.trim(), expected));
  }

  it("gives for a header that it has read before what it gives for a new one", () => {
    const headers = {
      main: '// c\n#include "lost"\n#include "inner"\n#if __has_include("extra")\n#define E 1\n#endif\n#ifdef OFF\nx\n#endif\n',
      inner: "#define A 1\n#define B(x) [x, A]\n",
      more: "#undef A\n#define C 3\n",
      counting: "#if __COUNTER__ == 0\n#define FIRST yes\n#endif\n",
      faulty: "#define F 1\n#endif\n",
      code: "#define D 4\nb = A;\n",
      leads: '// l\n#include "main"\n',
    };
    const sources = (texts) => Object.fromEntries(Object.entries(texts).map(([path, text]) => [path, { path, text }]));
    const kept = sources(headers);
    const read = (text, files) => preprocess({ path: "a", text }, { find: (path) => files[path] });
    const uses = "\nB(A) C D E F FIRST __COUNTER__";
    const scripts = [
      '#include "main"',
      '#include "main"\n#define A 2',
      '#include "main"\n#undef B',
      'a;\n#include "main"\n#include "more"',
      '#define OFF\n#include "main"',
      '#include "more"\n#include "main"\n#include "code"',
      '#include "counting"',
      '__COUNTER__\n#include "counting"',
      '#include "faulty"',
      '#include "leads"',
    ];
    for (const changed of [{}, {}, { inner: "#define A 5\n" }, { extra: "" }, { lost: "#define C 6\n" }, {}]) {
      const files = { ...kept, ...sources(changed) };
      for (const script of scripts) {
        const again = read(script + uses, files);
        const anew = read(script + uses, structuredClone(files));
        assert.deepEqual({ ...again, macros: [...again.macros.keys()] }, { ...anew, macros: [...anew.macros.keys()] });
      }
    }
    assert.equal(read('#include "main"\n1', kept).macros, read('#include "main"\n2', kept).macros);
  });

  it("shares the macros of a header with those that only lead to it, within the limit of depth", () => {
    const last = LIMITS.includeDepth;
    const texts = {
      main: "#define A 1\n",
      leads: '// l\n#include "main"\n',
      redefines: '#include "leads"\n#define A 2\n',
      ...Object.fromEntries(Array.from({ length: last }, (_, at) => [`deep${at}`, `#include "deep${at + 1}"`])),
      [`deep${last}`]: "#define A 3\n",
    };
    const files = Object.fromEntries(Object.entries(texts).map(([path, text]) => [path, { path, text }]));
    const read = (name) => preprocess({ path: "a", text: `#include "${name}"\nA` }, { find: (path) => files[path] });
    assert.equal(read("leads").macros, read("main").macros);
    assert.deepEqual(
      ["redefines", "leads", "main", "redefines", "deep2", "deep1", "deep2"].map((name) => read(name).text.trim()),
      ["2", "1", "1", "2", "3", "", "3"],
    );
  });

  it("maps an argument to where it was typed and the rest to the macro's use", () => {
    const source = "#define W(a) [a, 2]\n/* c */ W(one);";
    const { text, map } = run(source);
    const origin = (part) => {
      const { start, end } = map.locate(text.indexOf(part), text.indexOf(part) + part.length);
      return source.slice(start, end);
    };
    assert.deepEqual(["one", "2", ";"].map(origin), ["one", "W(one)", ";"]);
  });

  describe("includes", () => {
    const use = "\naddMissionEventHandler [NAME, {}];\n";
    const header = '#define NAME "Fired"\n';
    diagnosticCases([
      [
        "relative, with backslashes and the wrong case",
        `//- /Sub Dir/Names.HPP\n${header}//- /a/x.sqf\n#include "..\\sub dir\\names.hpp"${use}`,
        "wrong-family: NAME",
      ],
      [
        "through $PBOPREFIX$",
        `//- /one/$PBOPREFIX$\nz\\k\\main\n//- /one/n.hpp\n${header}//- /two/x.sqf\n#include "\\Z\\k\\main\\n.hpp"${use}`,
        "wrong-family",
      ],
      [
        "through a keyed prefix file",
        `//- /one/pboprefix.txt\nversion=1\nprefix=k\\m\n//- /one/n.hpp\n${header}//- /x.sqf\n#include <\\k\\m\\n.hpp>${use}`,
        "wrong-family",
      ],
      [
        "through HEMTT's include folder",
        `//- /include/x/lib/n.hpp\n${header}//- /addons/a/x.sqf\n#include "\\x\\lib\\n.hpp"${use}`,
        "wrong-family",
      ],
      [
        "through includePaths",
        `//- /intercept.json\n{"includePaths": ["p"]}\n//- /p/a3/n.hpp\n${header}//- /x.sqf\n#include "\\a3\\n.hpp"${use}`,
        "wrong-family",
      ],
      [
        "a fragment is read only where it is included",
        '//- /a.sqf\n#define pr private\nx = [\n#include "b.inc.sqf"\n];\n//- /b.inc.sqf\n{pr _a = 1}, {}] + [3\n',
      ],
    ]);

    it("reports in the included file, once", () => {
      const [finding] = checkDiagnostics(
        '//- /a.sqf\n#include "c.hpp"\n//- /b.sqf\n#include "c.hpp"\n//- /c.hpp\nplayer addEventHandler ["Fird", {}];',
        ["unknown-event: Fird"],
      );
      assert.equal(finding.location.file, "/project/c.hpp");
    });

    it("gives one note for a missing include, and still checks the handlers", () => {
      const script = `#include "\\a3\\ui_f\\keys.inc"\nCLASS("a", "") METHOD(new) pr _a = DIK_A; ENDMETHOD };\nVAR(x) = PATH(a\\b.paa);\nplayer addEventHandler ["Fird", {}];`;
      checkDiagnostics(script, ["missing-include", "unknown-event"], { notes: true });
    });

    it("does not cascade after a macro call with the wrong count", () => {
      checkDiagnostics("#define ONE(a) a\nx = ONE([1,2]) + 3;", ["macro-arguments: ONE([1,2])"], { notes: true });
    });

    it("finds includes under a Windows drive", () => {
      const { findings } = load(`//- /n.hpp\n${header}//- /a/x.sqf\n#include "..\\N.hpp"${use}`, {
        root: "C:/Mods/Über mod",
      });
      assert.deepEqual(
        findings().map(({ code }) => code),
        ["wrong-family"],
      );
    });
  });
});
