import type { Handle } from "../api/handler-types";
import type { Handler, HandlerTable } from "./handler";

/** A plugin's hold on a handler, which is removed when the last one lets go. */
export class Holder implements Handle {
  #holding = true;
  readonly #handlers: HandlerTable;
  readonly #handler: Handler;

  constructor(handlers: HandlerTable, handler: Handler) {
    this.#handlers = handlers;
    this.#handler = handler;
  }

  get active(): boolean {
    return this.#handlers.isLive(this.#handler);
  }

  /** It may be handed on by itself, as a listener. */
  readonly dispose = (): void => {
    if (!this.#holding) return;
    this.#holding = false;
    if (--this.#handler.holders === 0) this.#handler.remove();
  };

  retain(): this {
    this.#handler.holders++;
    const other = new Holder(this.#handlers, this.#handler) as this;
    // A handle with more to it, such as a callback's code or a setting's value, keeps that.
    return Object.defineProperties(other, {
      ...Object.getOwnPropertyDescriptors(this),
      dispose: { value: other.dispose },
    });
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}
