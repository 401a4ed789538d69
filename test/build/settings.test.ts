import assert from "node:assert/strict";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildMod } from "../../server/project/build";
import { loadProject } from "../../server/project/definition";
import { simulate } from "../../server/testing";
import { inPostInit, projectWith } from "../support/bridge";
import { folderWith, writeFiles } from "../support/disk";

const CFG = "intercept_events.cfg";

function project() {
  const [folder, mod] = [folderWith(), folderWith()];
  const self = {
    mod,
    notes: [],
    edit: (content) => writeFiles(mod, { [CFG]: content }),
    async build(written, encoding = "utf8") {
      writeFiles(folder, { "intercept.json": JSON.stringify(written) });
      self.notes = (await buildMod(loadProject(folder), mod, { platforms: [process.platform] })).notes;
      return readFileSync(join(mod, CFG), encoding);
    },
  };
  return self;
}

describe("intercept_events.cfg", function () {
  this.timeout(60_000);

  it("follows intercept.json while nobody changes it", async () => {
    const { build } = project();
    assert.equal(
      await build({ bridge: { unloadLimit: 9 }, settings: { bank: { start: 1.5, motd: "é = a", on: true } } }),
      "deadline=100\nunloadLimit=9\nbank.start=1.5\nbank.motd=é = a\nbank.on=true\n",
    );
    assert.equal(await build({ settings: { bank: { motd: "$&" } } }), "deadline=100\nbank.motd=$&\n");
  });

  it("keeps an admin's values, lines, comments, line ends, mark and data", async () => {
    const one = project();
    await one.build({ bridge: { restarts: 2, hangLimit: 7 } });
    const admins = (deadline) =>
      `\xEF\xBB\xBF deadline = ${deadline} \r\n# caf\xE9\r\nrestarts=9\r\n#hangLimit=7\r\nnode=C:\\node.exe`;
    one.edit(Buffer.from(admins(100), "latin1"));
    writeFiles(one.mod, { "data/bank/a.db": "mine" });
    const next = { bridge: { deadline: 50, restarts: 3, hangLimit: 8, transport: "tcp" } };
    for (let times = 0; times < 2; times++)
      assert.equal(await one.build(next, "latin1"), `${admins(50)}\r\ntransport=tcp\r\n`);
    assert.match(one.notes.join("\n"), /keeps its own restarts[^]*hangLimit was taken out/);
    assert.equal(readFileSync(join(one.mod, "data/bank/a.db"), "utf8"), "mine");
  });

  it("keeps an admin's value that the project had too for a while, until the file is deleted", async () => {
    const { build, edit, mod } = project();
    await build({});
    edit("deadline=200\n");
    await build({ bridge: { deadline: 200 } });
    assert.equal(await build({ bridge: { deadline: 300 } }), "deadline=200\n");
    rmSync(join(mod, CFG));
    assert.equal(await build({ bridge: { deadline: 300 } }), "deadline=300\n");
  });

  it("is taken over from the first release, which kept no record", async () => {
    const { build, edit } = project();
    edit("deadline=100\nrestarts=2\nhangLimit=1\n");
    const bridge = { deadline: 50, restarts: 2, hangLimit: 7 };
    assert.equal(await build({ bridge }), "deadline=50\nrestarts=2\nhangLimit=1\n");
    assert.equal(await build({ bridge: { ...bridge, restarts: 3 } }), "deadline=50\nrestarts=3\nhangLimit=1\n");
  });

  it("takes no setting that a line cannot hold", async () => {
    const { build } = project();
    for (const bank of [{ a: "1\nnode=x" }, { a: " 1" }, { "a=b": 1 }, { a: [1] }, { "": 1 }])
      await assert.rejects(build({ settings: { bank } }), /"settings\.bank(\.a)?" must be/);
    await assert.rejects(simulate(projectWith([]), { settings: { bank: { a: "1\n2" } } }), /bank\.a.*one name=value/);
  });

  it("gets a test's settings and data folder, and the test its host's id", async () => {
    const plugin = inPostInit(`const { dirname, join } = require("node:path");
      console.log(process.pid);
      console.log(require("node:fs").readFileSync(join(dirname(process.argv[1]), "../${CFG}"), "utf8"));`);
    const dataDir = folderWith();
    const folder = projectWith(plugin, {}, { settings: { test: { a: 1, b: 2 } } });
    const game = await simulate(folder, { dataDir, settings: { test: { b: 3 } } });
    try {
      assert.equal(game.log[0], String(game.hostId));
      assert.ok(game.log.join("\n").includes(`dataDir=${dataDir}\ntest.a=1\ntest.b=3`), game.log.join("\n"));
    } finally {
      game.stop();
    }
  });
});
