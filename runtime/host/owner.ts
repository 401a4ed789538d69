/** The plugin that a handler belongs to. */
export interface Owner {
  readonly name: string;
  readonly unloaded: boolean;
  /** Runs code as this plugin's. */
  enter<T>(work: () => T): T;
  /** The frames of an error that are in the plugins, at their places in the sources. */
  framesOf(error: unknown): string[];
  report(doing: string, error: unknown): void;
}
