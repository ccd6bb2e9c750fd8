import type { DesignStore } from '../store/design-store.js';
import { applyDesign } from './apply-design.js';
import { dropLink, idOf, linkedValue, nameOnPage } from './link-address.js';
import { SavedWork } from './saved-work.js';
import { decodeDesign } from './share-link.js';

export type WorkSource = 'link' | 'persist';

/**
 * Opens the reader's own design over the page's: first the one in local storage, then a share
 * link's.
 */
export class PageWork {
  /** Present while the stored design or the link is being opened. */
  opening?: Promise<void> | undefined;
  private saved?: SavedWork | undefined;
  private persist: string | null = null;
  private openedLink?: string | undefined;
  private ownName?: string;
  private isConnected = false;

  /** @param report Called with each problem, and without one when the problem is over. */
  constructor(
    private readonly store: () => DesignStore,
    private readonly report: (source: WorkSource, problem?: string) => void,
  ) {}

  /**
   * @param persist The `persist` attribute: null stores nothing, '' stores for this page, and a
   * name for the whole site.
   */
  connect(persist: string | null): void {
    this.persist = persist;
    this.isConnected = true;
    addEventListener('hashchange', this.open);
    this.open();
  }

  disconnect(): void {
    this.isConnected = false;
    removeEventListener('hashchange', this.open);
    this.saved?.stop();
  }

  private readonly open = (): void => {
    if (this.persist === null && !this.saved && !location.hash.includes('design')) return;
    const opening = Promise.resolve(this.opening)
      .then(() => this.store().settled)
      .then(() => this.openSaved())
      .then(() => this.openLink())
      .catch((error: Error) => this.report('persist', error.message))
      .finally(() => {
        if (this.opening === opening) this.opening = undefined;
      });
    this.opening = opening;
  };

  private async openSaved(): Promise<void> {
    if (!this.isConnected) return;
    const store = this.store();
    // The name can depend on the design's position on the page, which may change, so it is read once.
    this.ownName ??= `${location.pathname}#${idOf(store) || nameOnPage(store)}`;
    const key = `passband:${this.persist || this.ownName}`;
    if (this.persist === null || this.saved?.key !== key) {
      this.saved?.stop();
      this.saved = undefined;
    }
    if (this.persist === null) return;
    if (!this.saved) {
      this.saved = new SavedWork(store, key, (problem) => this.report('persist', problem));
      await this.saved.restore();
    }
    if (this.isConnected) this.saved.watch();
  }

  private async openLink(): Promise<void> {
    const store = this.store();
    const value = linkedValue(store);
    if (!this.isConnected || value === this.openedLink) return;
    this.openedLink = value;
    if (value === undefined) return;
    try {
      await applyDesign(store, await decodeDesign(value), false);
      this.report('link');
    } catch (error) {
      return this.report(
        'link',
        `The design in this link was not opened. ${(error as Error).message}`,
      );
    }
    // The link leaves the address, or a reload would open it again over the reader's later edits.
    if (!this.saved) return;
    dropLink(store);
    this.openedLink = undefined;
  }
}
