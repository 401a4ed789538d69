import type { Handle, HandlerOptions } from "./handler-types";
import type { GameObject, Group, Untyped } from "./types";

/** Whose machines get a target event. */
export type CbaTargets = GameObject | Group | readonly (GameObject | Group)[];

/** A CBA event whose arguments are typed once. They are the elements of `_this` in SQF. */
export interface CbaEvent<Args extends readonly unknown[]> {
  readonly name: string;
  on(handler: (...args: Args) => unknown, options?: HandlerOptions): Handle;
  /** Raises it on this machine. */
  emit(...args: Args): void;
  /** Raises it on every machine. */
  emitGlobal(...args: Args): void;
  emitServer(...args: Args): void;
  /** Raises it once on each machine where one of the targets is local. */
  emitTarget(targets: CbaTargets, ...args: Args): void;
}

export interface CbaSettingOptions<Type extends string, T> {
  readonly type: Type;
  readonly default: T;
  /** Its page in the menu of addon options, or that and a heading. The default is the plugin's name. */
  readonly category?: string | readonly [category: string, heading: string];
  /** The default is the setting's name. */
  readonly title?: string;
  readonly tooltip?: string;
  /** Every machine has the same value. */
  readonly global?: boolean;
  /** The menu says that a change needs the mission to start again. */
  readonly needsRestart?: boolean;
}

export interface CbaSetting<T> extends Handle {
  /** The value now. It can be read anywhere, also in a timer. */
  readonly value: T;
}

export interface CbaKeybindOptions {
  /** Its page in the menu of addon controls, or that and a heading. The default is the plugin's name. */
  readonly category?: string | readonly [category: string, heading: string];
  /** The default is the keybind's name. */
  readonly title?: string;
  readonly tooltip?: string;
  /** The DirectInput code of the key, until the player chooses another. Without it no key is bound. */
  readonly key?: number;
  readonly shift?: boolean;
  readonly ctrl?: boolean;
  readonly alt?: boolean;
  /** `down` runs again and again while the key is held. */
  readonly repeats?: boolean;
  /** `true` keeps the key from the game. */
  down?(): unknown;
  up?(): unknown;
}

type OnChange<T> = (value: T) => unknown;
type CbaRange = { readonly min: number; readonly max: number };

/** Everything but `isLoaded` and `event` throws when CBA_A3 is not loaded. */
export interface Cba {
  isLoaded(): boolean;
  /** Handles a CBA event. The elements of `_this` are the arguments. */
  on(name: string, handler: (...args: Untyped[]) => unknown, options?: HandlerOptions): Handle;
  /** Raises a CBA event on this machine. */
  emit(name: string, ...args: unknown[]): void;
  /** Raises a CBA event on every machine. */
  emitGlobal(name: string, ...args: unknown[]): void;
  emitServer(name: string, ...args: unknown[]): void;
  /** Raises a CBA event once on each machine where one of the targets is local. */
  emitTarget(name: string, targets: CbaTargets, ...args: unknown[]): void;
  /** Names and types an event once: `cba.event<[unit: GameObject, amount: number]>("bank_paid")`. It can stand anywhere. */
  event<Args extends readonly unknown[] = []>(name: string): CbaEvent<Args>;
  /** Adds a setting, best in `preInit`. `onChange` runs once CBA has read the settings, and after each change. */
  setting(
    name: string,
    options: CbaSettingOptions<"checkbox", boolean>,
    onChange?: OnChange<boolean>,
  ): CbaSetting<boolean>;
  setting(name: string, options: CbaSettingOptions<"text", string>, onChange?: OnChange<string>): CbaSetting<string>;
  setting(
    name: string,
    options: CbaSettingOptions<"slider" | "time", number> & CbaRange & { readonly decimals?: number },
    onChange?: OnChange<number>,
  ): CbaSetting<number>;
  setting(
    name: string,
    options: CbaSettingOptions<"color", readonly number[]>,
    onChange?: OnChange<number[]>,
  ): CbaSetting<number[]>;
  setting<const T extends string | number | boolean>(
    name: string,
    options: CbaSettingOptions<"list", T> & { readonly values: readonly T[]; readonly labels?: readonly string[] },
    onChange?: OnChange<T>,
  ): CbaSetting<T>;
  /** Adds a key that the player can choose in the menu. On a machine without an interface it does nothing. */
  keybind(name: string, options: CbaKeybindOptions): Handle;
}

/** CBA_A3's events, settings and keybinds. */
export declare const cba: Cba;
