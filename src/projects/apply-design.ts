import type { Design } from '../../engine/entries/design.js';
import type { DesignStore } from '../store/design-store.js';
import { isSameDesign } from '../store/history.js';

/**
 * Opens a design as one undo step, and waits until it is built.
 * @param isPage Whether the page asked for it, so that a read-only design takes it too.
 * @throws DesignError if it is refused. The design before it then stays.
 */
export async function applyDesign(
  store: DesignStore,
  design: Design,
  isPage: boolean,
): Promise<void> {
  if (isSameDesign(design, store.design)) return;
  // The caller reports the error. With an author that is not an element, no element shows it too.
  const author = { isPage };
  if (store.editAs(author, design)) await store.settled;
  const { error } = store;
  if (!error || store.author !== author) return;
  store.clearError();
  throw error;
}
