import {
  addEventHandler,
  addMissionEventHandler,
  definePlugin,
  generateCustomCallback,
  nextFrame,
  sqf,
} from "intercept-events";

export default definePlugin({
  name: "trial",
  preStart: () => console.log("preStart"),
  preInit: () => console.log("preInit"),
  postInit() {
    addEventHandler(sqf.player(), "HandleRating", (unit, rating) => rating * 2);
    addEventHandler(sqf.player(), "Fuel", (unit, hasFuel) => console.log("once", hasFuel), { once: true });
    addMissionEventHandler("EachFrame", () => console.log("never")).dispose();
    const sum = generateCustomCallback((numbers) => sqf<number>`count ${numbers}`);
    sqf`trial_count = compile ${sum.code}`;
    void nextFrame().then(() => console.log("next frame", sqf.name(sqf.player())));
  },
  missionEnded: () => console.log("missionEnded"),
  unload: () => console.log("unload"),
});
