import { defineFamily } from "../model";

export const musicEvents = defineFamily("music", "Arma_3:_Event_Handlers#*", {
  MusicStart: {
    summary: "A music track began.",
    params: {
      musicClassName: "String",
      eventHandlerId: "Number",
      currentPosition: "Number@2.18",
      totalLength: "Number@2.18",
    },
    since: "0.50",
  },
  MusicStop: {
    summary: "A music track ended.",
    params: {
      musicClassName: "String",
      eventHandlerId: "Number",
      currentPosition: "Number@2.18",
      totalLength: "Number@2.18",
    },
    since: "0.50",
  },
});
