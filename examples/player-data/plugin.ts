import { join } from "node:path";
import { definePlugin, expose, remoteCaller } from "intercept-events";
import { Store } from "./store";

// Players' data in SQLite, for a server. scenario.sqf shows the calls, which must come from a scheduled script.

const SERVER = 2;

let store: Store | undefined;

/** Anyone can send any uid, so it is checked against who the game says is calling. */
function requireAccess(uid: string): void {
  if (typeof uid !== "string" || uid === "") throw new TypeError("The first argument must be a player's uid.");
  const caller = remoteCaller();
  if (caller && caller.owner !== SERVER && caller.uid !== uid) throw new Error("That data is another player's.");
}

export default definePlugin({
  name: "player-data",
  preStart({ dataDir }) {
    const players = (store = new Store(join(dataDir, "players.db")));

    // An empty hash map is a new player. A database that cannot be read is an exception.
    expose("playerData_fnc_load", async (uid: string) => {
      requireAccess(uid);
      return players.load(uid);
    });
    // It returns when the value is on the disk.
    expose("playerData_fnc_save", async (uid: string, key: string, value: unknown) => {
      requireAccess(uid);
      await players.save(uid, key, value);
    });
  },
  async unload() {
    await store?.close();
  },
});
