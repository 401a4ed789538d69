import assert from "node:assert/strict";
import { appendFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { cli, writeFiles } from "../support/disk";
import { reportingProject } from "../support/many-mods";
import { builtByRelease, releasedCheckout } from "./first-release";
import { threeMods } from "./three-mods";

threeMods((test) => builtByRelease(releasedCheckout(test)));

describe("a build over one of the first release", () => {
  it("keeps the admin's lines, and no file of the old name", function () {
    const project = reportingProject("bank", "bank", -1);
    writeFiles(project, { "intercept.json": '{ "name": "bank", "plugins": ["plugin.ts"] }' });
    const mod = builtByRelease(releasedCheckout(this), project);
    appendFileSync(join(mod, "intercept_events.cfg"), "restarts=9\n");
    writeFiles(project, { "intercept.json": '{ "name": "bank", "bridge": { "deadline": 50, "restarts": 1 } }' });
    assert.equal(cli(project, "build", "--out", mod).status, 0);
    assert.equal(readFileSync(join(mod, "intercept_events.cfg"), "utf8"), "deadline=50\nrestarts=9\n");
    assert.deepEqual(
      readdirSync(mod, { recursive: true }).filter((name) => name.includes("intercept_events")),
      ["intercept_events.cfg"],
    );
  });
});
