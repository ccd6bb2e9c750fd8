import type { Design } from '../../engine/entries/design.js';
import { parseProject } from '../../engine/entries/files.js';
import type { DesignStore } from '../store/design-store.js';
import { isSameDesign } from '../store/history.js';
import { applyDesign } from './apply-design.js';

const SAVE_DELAY_MS = 200;
const STORAGE_FAILED =
  'This browser does not let the page keep your work, or its storage is full. Save the design as a file.';

/** Keeps a store's design in `localStorage`, for as long as it differs from the page's own. */
export class SavedWork {
  private readonly start: Design;
  private saved: Design;
  private hasFailed = false;
  /**
   * The stored design could be neither opened nor copied to another key, so it must not be
   * overwritten.
   */
  private isBlocked = false;
  private timer?: ReturnType<typeof setTimeout>;
  private stopWatching?: () => void;

  /** @param report Called with each problem, and without one when saving works again. */
  constructor(
    private readonly store: DesignStore,
    readonly key: string,
    private readonly report: (problem?: string) => void,
  ) {
    this.start = this.saved = store.design;
  }

  /** Opens what was kept as one undo step, so that undo leads to the page's own design. */
  async restore(): Promise<void> {
    let text: string | null;
    try {
      text = localStorage.getItem(this.key);
    } catch {
      return this.report(STORAGE_FAILED);
    }
    if (text === null) return;
    try {
      await applyDesign(this.store, parseProject(text), true);
      this.saved = this.store.design;
    } catch (error) {
      // It is kept under another key, since another release or other restrictions may open it.
      const aside = this.asideKey(text);
      this.isBlocked = !this.write(aside, text);
      const fate = this.isBlocked ? `“${this.key}”, and new work is not kept` : `“${aside}”`;
      this.report(
        `The work kept in this browser was not opened. ${(error as Error).message} It stays in local storage as ${fate}.`,
      );
    }
  }

  /** A key for unreadable work that does not overwrite any that was set aside earlier. */
  private asideKey(text: string): string {
    for (let count = 1; ; count++) {
      const key = `${this.key}:unread${count > 1 ? `-${count}` : ''}`;
      if ((localStorage.getItem(key) ?? text) === text) return key;
    }
  }

  watch(): void {
    if (this.stopWatching) return;
    const later = (): void => {
      this.timer ??= setTimeout(this.save, SAVE_DELAY_MS);
    };
    const unsubscribe = this.store.subscribe(later);
    addEventListener('pagehide', this.save);
    this.stopWatching = () => {
      unsubscribe();
      removeEventListener('pagehide', this.save);
    };
    later();
  }

  stop(): void {
    if (this.stopWatching) this.save();
    this.stopWatching?.();
    this.stopWatching = undefined;
  }

  private readonly save = (): void => {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { design } = this.store;
    if (design === this.saved || this.isBlocked) return;
    const text = isSameDesign(design, this.start) ? undefined : JSON.stringify(design);
    if (this.write(this.key, text)) this.saved = design;
  };

  private write(key: string, text: string | undefined): boolean {
    const hadFailed = this.hasFailed;
    try {
      if (text === undefined) localStorage.removeItem(key);
      else localStorage.setItem(key, text);
      this.hasFailed = false;
    } catch {
      this.hasFailed = true;
    }
    if (this.hasFailed !== hadFailed) this.report(this.hasFailed ? STORAGE_FAILED : undefined);
    return !this.hasFailed;
  }
}
