import assert from "node:assert/strict";
import { join } from "node:path";
import { Editor, stopAdaptersAfterEach } from "../support/dap-client";
import { folderWith, writeFiles } from "../support/disk";

const script = (step) =>
  `#include "macros.hpp"\nprivate _Note = "Grüße"; // Größe\n\tprivate _Count${step} = ${step};\n[_Count${step} * RATE, _Note]`;
const windows = (text) => text.replaceAll("\n", "\r\n");

/** By the name on disk, which scripts write in lower case. */
const FORMS = {
  "MARKED.SQF": (text) => Buffer.from(`\uFEFF${windows(text)}`),
  "Wide.sqf": (text) => Buffer.from(`\uFEFF${windows(text)}`, "utf16le"),
  "Western.Sqf": (text) => Buffer.from(windows(text), "latin1"),
};
const HOMES = { "Addons/Main": "\\kite\\", ".hemtt/missions/Test.VR": "" };
const PLACES = Object.entries(HOMES).flatMap(([home, start]) =>
  Object.entries(FORMS).map(([name, encode]) => ({
    name,
    file: `${home}/${name}`,
    path: start + name.toLowerCase(),
    encode,
  })),
);

describe("files as Windows saves them", function () {
  this.timeout(120_000);
  stopAdaptersAfterEach();

  it("stop at breakpoints and are swapped, in a mod and its mission", async () => {
    const folder = folderWith({
      ...Object.fromEntries(PLACES.map(({ file, encode }) => [file, encode(script(1))])),
      "Addons/Main/$PBOPREFIX$": "\uFEFFKite\r\n",
      "Addons/Main/CONFIG.CPP": FORMS["Wide.sqf"]("class CfgPatches {\n class kite {};\n};"),
      "Addons/Main/Macros.HPP": FORMS["MARKED.SQF"]("#define RATE \\\n 10\n"),
      ".hemtt/project.toml": '\uFEFFname = "Kite"\r\n',
      ".hemtt/missions/Test.VR/MACROS.hpp": FORMS["Wide.sqf"]("#define RATE 10\n"),
      ".hemtt/missions/Test.VR/Mission.SQM": "version = 54;",
      ".hemtt/missions/Test.VR/INIT.SQF": FORMS["MARKED.SQF"]('diag_log "ready";\n'),
    });
    const editor = await new Editor(folder).begin({});
    await editor.sees(/ready/);
    for (const [index, { name, file, path, encode }] of PLACES.entries()) {
      const call = `call compile preprocessFileLineNumbers "${path}"`;
      for (const step of [1, 2]) {
        if (step === 2) {
          writeFiles(folder, { [file]: encode(`\n${script(2)}`) });
          await editor.sees(new RegExp(`(is swapped[^]*?){${index + 1}}`));
        }
        assert.equal(await editor.evaluate(call), `[${step}0,"Grüße"]`, file);
        await editor.breakAt(file, 3 + step);
        await editor.evaluate(`[] spawn {${call}}`);
        assert.equal((await editor.stopped()).at[0], `${name}:${3 + step}`);
        const [frame] = (await editor.ask("stackTrace", { threadId: 1 })).stackFrames;
        assert.equal(frame.source.path, join(folder, file));
        const locals = await editor.variables();
        assert.deepEqual([locals._Note, locals[`_Count${step}`]], ['String "Grüße"', `Number ${step}`], file);
        await editor.breakAt(file);
        await editor.ask("continue", { threadId: 1 });
      }
    }
  });
});
