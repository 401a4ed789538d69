import type { Code } from "../language/code";
import { copy, isFinal, lower, type Namespace, type Value } from "../language/values";
import type { Entity } from "./entities";
import type { World } from "./world";

type Holder = Namespace | Entity;

/** The handlers of `addPublicVariableEventHandler`, which cannot be removed. */
export class PublicVariables {
  private readonly handlers: { key: string; holder: Holder; code: Code }[] = [];

  constructor(private readonly world: World) {}

  listen(name: string, holder: Holder, code: Code): void {
    this.handlers.push({ key: lower(name), holder, code });
  }

  /** Takes a value from another machine. */
  receive(name: string, holder: Holder, value: Value): void {
    if (isFinal(holder.variables?.get(lower(name))))
      return this.world.game.log(`Attempt to override final function - ${lower(name)}`);
    holder.variables?.set(lower(name), copy(value));
    this.announce(name, holder);
  }

  announce(name: string, holder: Holder): void {
    const { game } = this.world;
    if (!game.isMultiplayer) return;
    const value = holder.variables?.get(lower(name));
    for (const { code } of this.handlers.filter((one) => one.key === lower(name) && one.holder === holder))
      game.call(code, [name, value, holder]);
  }
}
