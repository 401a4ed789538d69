import { expect, expectArray, float, type Value } from "../../language/values";
import { NULLS, type Entity } from "../../world/entities";
import { directionOf, turnTo } from "../../world/geometry";
import { Trigger, Triggers } from "../../world/triggers";
import { entity, positionOf } from "../entities";
import type { Binary, Commands, Script, Unary } from "../types";
import { strings } from "./operands";

const triggerOf = (object: Entity, { game }: Script): Trigger | undefined => game.world.part(Triggers).of(object);

/** Anything but a trigger reads as one that was never set. */
const reading =
  (read: (trigger: Trigger, script: Script) => Value): Unary =>
  (object: Entity, script) =>
    read(triggerOf(object, script) ?? new Trigger(NULLS.object), script);

const changing =
  <T extends Value>(change: (value: T, trigger: Trigger) => Partial<Trigger>): Binary =>
  (object: Entity, value: T, script) => {
    const trigger = triggerOf(object, script);
    if (trigger) Object.assign(trigger, change(value, trigger));
  };

const numbers = (row: Value[], count: number): number[] =>
  Array.from(expectArray(row, count).slice(0, count), (part) => expect(part, "number"));

export const triggers: Commands = {
  unary: {
    createTrigger: (row: Value[], { game }) =>
      game.world.part(Triggers).create(expect(expectArray(row, 2)[0], "string"), positionOf(row[1])).object,
    list: reading(({ list }) => [...list]),
    triggerActivated: reading(({ activated }) => activated),
    triggerActivation: reading(({ by, presence, repeats }) => [by, presence, repeats]),
    triggerArea: reading(({ size: { a, b, isRectangle, c }, object }) => [a, b, directionOf(object), isRectangle, c]),
    triggerAttachedVehicle: reading(({ attached }) => attached),
    triggerInterval: reading(({ interval }) => interval),
    triggerStatements: reading(({ statements }) => [...statements]),
    triggerText: reading(({ text }) => text),
    triggerTimeout: reading(({ timeout, interruptible }) => [...timeout, interruptible]),
    triggerTimeoutCurrent: reading(({ firesAt }, { game }) =>
      firesAt === undefined ? -1 : float(Math.max(0, firesAt - game.time)),
    ),
    triggerType: reading(({ type }) => type),
  },
  binary: {
    setTriggerActivation: changing((row: Value[]) => ({
      by: expect(expectArray(row, 3)[0], "string").toUpperCase(),
      presence: expect(row[1], "string").toUpperCase(),
      repeats: expect(row[2], "boolean"),
    })),
    setTriggerArea: changing((row: Value[], { object }) => {
      const [a = 0, b = 0, angle = 0] = numbers(row, 3);
      turnTo(object, angle);
      return { size: { a, b, isRectangle: expect(row[3], "boolean"), c: expect(row[4] ?? -1, "number") } };
    }),
    setTriggerInterval: changing((interval: number) => ({ interval })),
    setTriggerStatements: changing((row: Value[]) => ({ statements: strings(expectArray(row, 3)) })),
    setTriggerText: changing((text: string) => ({ text })),
    setTriggerTimeout: changing((row: Value[]) => ({
      timeout: numbers(row, 3),
      interruptible: expect(row[3], "boolean"),
    })),
    setTriggerType: changing((type: string) => ({ type: type.toUpperCase() })),
    triggerAttachVehicle: changing(([object]: Value[]) => ({ attached: entity(object ?? NULLS.object) })),
  },
};
