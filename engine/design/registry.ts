interface Shared<Entry> {
  readonly entries: Map<string, Entry>;
  readonly listeners: Set<() => void>;
}

/**
 * The entries that a page adds to one of the engine's tables. They are kept on the global object,
 * because a page may take the engine from its bundler and the elements from a CDN.
 */
export class Registry<Entry> {
  /** @param noun What an entry is, such as `target`. */
  constructor(private readonly noun: string) {}

  get entries(): ReadonlyMap<string, Entry> {
    return this.shared.entries;
  }

  /** Adds an entry, or replaces the one with that id. Returns the function that removes it. */
  add(id: string, entry: Entry): () => void {
    const { entries, listeners } = this.shared;
    const announce = (): void => [...listeners].forEach((listener) => listener());
    entries.set(id, entry);
    announce();
    return () => {
      if (entries.get(id) !== entry) return;
      entries.delete(id);
      announce();
    };
  }

  /** Calls `listener` when an entry comes or goes. Returns the function that stops it. */
  watch(listener: () => void): () => void {
    const { listeners } = this.shared;
    listeners.add(listener);
    return () => listeners.delete(listener);
  }

  private get shared(): Shared<Entry> {
    const holder = globalThis as Record<symbol, Shared<Entry> | undefined>;
    const key = Symbol.for(`passband.registry.${this.noun}`);
    return (holder[key] ??= { entries: new Map(), listeners: new Set() });
  }
}
