import { ContextEvent } from '@lit/context';
import type { DesignStore } from '../store/design-store.js';
import { designContext } from './design-context.js';
import { pageStore, providerWithId } from './page.js';
import type { Provider } from './page.js';

export interface Connection {
  readonly store?: DesignStore | undefined;
  /** Why there is no store. */
  readonly problem?: string;
}

/** The element, then the host of each shadow root that it lies in. */
function scopesOf(element: Element): Element[] {
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  return host instanceof Element ? [element, ...scopesOf(host)] : [element];
}

function byId(element: Element, id: string): Connection {
  const inScope = scopesOf(element)
    .map((scope) => (scope.getRootNode() as Document).getElementById?.(id))
    .find(Boolean) as Partial<Provider> | undefined;
  const store = (inScope ?? providerWithId(id))?.store;
  return store ? { store } : { problem: `Waiting for a <design-context> with the id “${id}”.` };
}

/** The store of the provider with this id or, without an id, of the nearest provider, if any. */
export function findProvidedStore(element: Element, id: string | null | undefined): Connection {
  if (id) return byId(element, id);
  // Wait for a context that is not defined yet, or the element would show another design meanwhile.
  if (scopesOf(element).some((scope) => scope.closest('design-context:not(:defined)'))) {
    return { problem: 'Waiting for <design-context> to load. Import “passband/design-context”.' };
  }
  let provided: DesignStore | undefined;
  element.dispatchEvent(new ContextEvent(designContext, element, (store) => (provided = store)));
  return { store: provided };
}

/** As `findProvidedStore`, but an element with no provider gets the page-wide default store. */
export function findStore(element: Element, id: string | null | undefined): Connection {
  const found = findProvidedStore(element, id);
  return found.problem ? found : { store: found.store ?? pageStore() };
}
