import { DesignStore } from '../store/design-store.js';

export type Provider = Element & { readonly store: DesignStore };

interface Page {
  defaultStore?: DesignStore;
  readonly providers: Set<Provider>;
  readonly listeners: Set<() => void>;
}

const PAGE = Symbol.for('passband.page');

/** Kept on the global object, so that two copies of Passband on one page share it. */
function page(): Page {
  const host = globalThis as { [PAGE]?: Page };
  return (host[PAGE] ??= { providers: new Set(), listeners: new Set() });
}

/** The design of elements that have no `for` and no `<design-context>` around them. */
export function pageStore(): DesignStore {
  return (page().defaultStore ??= new DesignStore());
}

export function providersInOrder(): Provider[] {
  return [...page().providers];
}

export function providerWithId(id: string): Provider | undefined {
  return providersInOrder().find((provider) => provider.id === id);
}

/** Call when a provider arrives, leaves or changes its id. */
export function announceProvider(provider: Provider): void {
  const { providers, listeners } = page();
  if (provider.isConnected) providers.add(provider);
  else providers.delete(provider);
  for (const listener of [...listeners]) listener();
}

export function watchProviders(listener: () => void): () => void {
  page().listeners.add(listener);
  return () => page().listeners.delete(listener);
}
