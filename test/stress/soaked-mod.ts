import assert from "node:assert/strict";
import { inPostInit } from "../support/bridge";

export const UNITS = 4;

// Each result names its mod or unit, and its call, so one from any other handler or call shows.
export const pluginOf = (name) =>
  inPostInit(`
  const taken = [];
  const watch = ([unit, number]) => {
    addEventHandler(unit, "HandleRating", (rated, rating) => (rated === unit ? rating * 1024 + number : -1));
    addEventHandler(unit, "Take", (taker, from, item) => void taken.push(item), { deferred: true });
  };
  expose("${name}_watch", watch);
  api.expose("${name}_fnc_now", (call) => ["${name}", call, taken.splice(0)]);
  api.expose("${name}_fnc_later", async (call) => (await nextFrame(), await nextFrame(), ["${name}", call]));
  api.expose("${name}_fnc_heap", () => { require("node:v8").setFlagsFromString("--expose-gc"); require("node:vm").runInNewContext("gc")(); return process.memoryUsage().heapUsed / 1e6; });
  sqf\`missionNamespace getVariable ["${name}_watched", []]\`.forEach(watch);`);

/** Uses one mod of a running game in every way, and checks each answer. */
export class SoakedMod {
  /** For the time when its host is dead or about to be. */
  mayMiss = false;
  tally = { events: 0, deferred: 0, syncCalls: 0, asyncCalls: 0, unanswered: 0, longest: 0 };
  calls = 0;
  taken = [];

  constructor(name, bridge, game, below) {
    Object.assign(this, { name, bridge, game, below });
    const attempt = (kind) => `try {_this call ${name}_fnc_${kind}} catch {_exception}`;
    this.now = game.compile(attempt("now"));
    this.later = game.compile(`${name}_answer = nil; _this spawn {${name}_answer = ${attempt("later")}}`);
    this.replace = game.compile(`params ["_place", "_number"];
      private _old = ${name}_watched param [_place, [objNull]];
      ${name}_watched set [_place, ["B_Soldier_F" createVehicle [0, 0, 0], _number]];
      deleteVehicle (_old select 0);
      (${name}_watched select _place) call ${name}_watch;
      ${name}_watched select _place`);
    game.call(game.compile(`${name}_watched = []`));
    this.units = Array.from({ length: UNITS }, (_, place) => game.call(this.replace, [place, place]));
  }

  replaceUnit() {
    const place = this.below(UNITS);
    this.units[place] = this.game.call(this.replace, [place, this.below(1024)]);
  }

  raise() {
    const { game, below, tally } = this;
    const [unit, number] = this.units[below(UNITS)];
    const rating = below(16_384);
    const start = performance.now();
    const result = game.events.raise(unit, "HandleRating", [unit, rating]);
    tally.longest = Math.max(tally.longest, performance.now() - start);
    if (result === undefined && this.mayMiss) return void tally.unanswered++;
    assert.equal(result, rating * 1024 + number);
    tally.events++;
  }

  defer() {
    const [unit] = this.units[this.below(UNITS)];
    this.taken.push(String(++this.calls));
    this.game.events.raise(unit, "Take", [unit, unit, this.taken.at(-1)]);
  }

  /** The answer also lists the deferred events since the last, which must all have run by now. */
  callNow() {
    const answer = this.game.call(this.now, [++this.calls]);
    const taken = this.taken.splice(0);
    if (this.isMissed(answer, "now")) return;
    assert.deepEqual(answer, [this.name, this.calls, this.mayMiss ? answer[2] : taken]);
    this.tally.syncCalls++;
    this.tally.deferred += answer[2].length;
  }

  /** Gives a function that waits for the answer. */
  callLater(until) {
    const call = ++this.calls;
    const answer = () => this.game.namespaces.mission.variables.get(`${this.name}_answer`);
    this.game.call(this.later, [call]);
    return () => {
      until(answer);
      if (this.isMissed(answer(), "later")) return;
      assert.deepEqual(answer(), [this.name, call]);
      this.tally.asyncCalls++;
    };
  }

  isMissed(answer, kind) {
    if (!this.mayMiss || typeof answer !== "string") return false;
    assert.match(answer, new RegExp(`^${this.name}_fnc_${kind} failed: `));
    this.tally.unanswered++;
    return true;
  }
}
