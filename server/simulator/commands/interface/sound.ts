import { expect, expectArray, type Value } from "../../language/values";
import { NULLS, type Entity } from "../../world/entities";
import type { Game } from "../../world/game";
import type { Part, World } from "../../world/world";
import { ORIGIN, positionOf } from "../entities";
import type { Binary, Commands, Nular, Script } from "../types";
import { addEffect } from "./camera";
import { recorded, settings } from "./kept";
import { Transition } from "./transition";

/** Only the game knows how long a sound is, and scripts wait for its source to become null. */
const SOUND_SECONDS = 1;

class Sounds implements Part {
  readonly volumes = new Map<string, Transition>();
  readonly playing = new Map<Entity, number>();
  nextId = 0;

  constructor(private readonly world: World) {}

  step(): void {
    for (const [source, until] of this.playing) {
      if (until > this.world.game.time) continue;
      this.playing.delete(source);
      this.world.delete(source);
    }
  }
}

function play(position: number[], { world, hasInterface, time }: Game): Entity {
  if (!hasInterface) return NULLS.object;
  const source = addEffect("#soundonvehicle", position, world);
  world.part(Sounds).playing.set(source, time + SOUND_SECONDS);
  return source;
}

const nextId = (_sound: Value, { game }: Script): number => game.world.part(Sounds).nextId++;

function createSoundSource(row: Value[], { game }: Script): Entity {
  const [className, position] = expectArray(row, 2);
  return addEffect(expect(className, "string"), positionOf(position), game.world);
}

const playing: Commands = {
  unary: {
    playSound: (_sound: Value, { game }) => play([...ORIGIN], game),
    playSound3D: nextId,
    playSoundUI: nextId,
    createSoundSource,
    createSoundSourceLocal: createSoundSource,
  },
  binary: {
    say3D(from: Entity | Value[], _sound: Value, { game }) {
      const speaker = Array.isArray(from) ? from[0] : from;
      return (speaker as Entity | undefined)?.alive ? play(positionOf(speaker), game) : NULLS.object;
    },
  },
};

const nular: Record<string, Nular> = {};
const binary: Record<string, Binary> = {};

for (const [kind, initial] of Object.entries({ Sound: 1, Music: 0.5, Radio: 1, Speech: 1, Environment: 1 })) {
  const volumeIn = ({ world }: Game): Transition => world.part(Sounds).volumes.get(kind) ?? new Transition(initial);
  nular[`${kind}Volume`] = ({ game }) => volumeIn(game).at(game.time);
  binary[`fade${kind}`] = (seconds: number, volume: number, { game }) =>
    void game.world.part(Sounds).volumes.set(kind, volumeIn(game).towards(volume, game.time, seconds));
}

const CUSTOM_CHANNELS = 50;

class Channels {
  readonly allowed = new Map<number, [chat: boolean, voice: boolean]>();
  current = 0;
  created = 0;

  of(channel: number): [chat: boolean, voice: boolean] {
    return [...(this.allowed.get(channel) ?? [true, true])];
  }
}

const channelsOf = ({ game }: Script): Channels => game.world.part(Channels);

const channels: Commands = {
  nular: { currentChannel: (script) => channelsOf(script).current },
  unary: {
    channelEnabled: (channel: number, script) => channelsOf(script).of(channel),
    setCurrentChannel(channel: number, script) {
      const usable = channelsOf(script).of(channel).includes(true);
      if (usable) channelsOf(script).current = channel;
      return usable;
    },
    radioChannelCreate: (_row: Value, script) =>
      channelsOf(script).created < CUSTOM_CHANNELS ? ++channelsOf(script).created : 0,
  },
  binary: {
    enableChannel(channel: number, asked: boolean | Value[], script) {
      const [chat, voice] = Array.isArray(asked) ? asked : [asked, asked];
      channelsOf(script).allowed.set(channel, [expect(chat, "boolean"), expect(voice ?? chat, "boolean")]);
    },
  },
};

export const sound: readonly Commands[] = [
  playing,
  { nular, binary },
  channels,
  settings([
    ["radioEnabled", "enableRadio", true],
    ["sentencesEnabled", "enableSentences", true],
  ]),
  recorded("preloadSound", true),
  recorded(`playMusic say say2D stopSound clearRadio commandRadio customRadio directSay globalRadio groupRadio sideRadio
    vehicleRadio radioChannelAdd radioChannelRemove radioChannelSetCallSign radioChannelSetLabel`),
];
