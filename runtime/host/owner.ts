/** The plugin that a handler belongs to. */
export interface Owner {
  readonly name: string;
  readonly unloaded: boolean;
  /** Runs code as this plugin's. */
  enter<T>(work: () => T): T;
  report(doing: string, error: unknown): void;
}
