/**
 * The entries that a page adds to one of the engine's tables. They are kept on the global object,
 * because a page may take the engine from its bundler and the elements from a CDN.
 */
export class Registry<Entry> {
  /** @param name What the entries are, such as `targets`. */
  constructor(private readonly name: string) {}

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

  /** The two copies may be of different releases, so the key and the field names must not change. */
  private get shared(): { entries: Map<string, Entry>; listeners: Set<() => void> } {
    const { name } = this;
    const holder = globalThis as Record<symbol, Record<string, unknown> | undefined>;
    const held = (holder[Symbol.for(`passband.${name}`)] ??= {
      [name]: new Map(),
      listeners: new Set(),
    });
    return {
      entries: held[name] as Map<string, Entry>,
      listeners: held.listeners as Set<() => void>,
    };
  }
}
