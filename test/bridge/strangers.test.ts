import assert from "node:assert/strict";
import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inPostInit, startGame, stopGamesAfterEach } from "../support/bridge";

// Stands in for the host: it calls the extension's port as strangers would, and only then starts the real one.
const STRANGERS_FIRST = `
const call = (bytes) => {
  const socket = require("node:net").connect(Number(process.env.INTERCEPT_EVENTS_PORT), "127.0.0.1");
  socket.on("error", () => {}).on("data", () => process.exit(9)).write(bytes);
  return new Promise((resolve) => socket.on("close", resolve));
};
const secret = process.env.INTERCEPT_EVENTS_SECRET;
(async () => {
  for (let count = 0; count < 50; count++) void call(count % 2 ? "" : secret.slice(0, -1));
  await call(secret.slice(0, -1) + "?");
  await call("GET / HTTP/1.1\\r\\nHost: localhost\\r\\nAccept: text/html\\r\\n\\r\\n");
  await call(Buffer.alloc(100000, 255));
  require("./real-host.js");
})();`;

describe("the extension's port", function () {
  this.timeout(60_000);
  stopGamesAfterEach();

  it("drops a wrong secret and garbage without a word, and is not held up by silence", async () => {
    const { run, warnings } = await startGame(inPostInit('expose("double", (number) => number * 2);'), {
      beforeStart(mod) {
        renameSync(join(mod, "host/host.js"), join(mod, "host/real-host.js"));
        writeFileSync(join(mod, "host/host.js"), STRANGERS_FIRST);
      },
    });
    assert.deepEqual([run("21 call double"), warnings], [42, []]);
  });
});
