import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { DesignStore } from '../../src/store/design-store.js';
import { commandOf } from '../shared/element/command-keys.js';
import type { Command } from '../shared/element/command-keys.js';

/** The design that the reader last worked on. Shortcuts go to it while nothing has the focus. */
let lastUsed: WeakRef<DesignStore> | undefined;

/** The store of the innermost element on an event's path that shows or provides a design. */
function storeAlong(event: Event): DesignStore | undefined {
  const stores = event.composedPath().map((target) => (target as { store?: DesignStore }).store);
  return stores.find((store) => store?.snapshot);
}

/** Ctrl or ⌘ with Z, Y, S and O, while the reader works on this design and not elsewhere. */
export class Shortcuts implements ReactiveController {
  private listening?: AbortController;

  constructor(
    host: ReactiveControllerHost,
    private readonly store: () => DesignStore,
    private readonly run: (command: Command) => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    const { signal } = (this.listening = new AbortController());
    const remember = (event: Event): void => {
      const store = storeAlong(event);
      lastUsed = store && new WeakRef(store);
    };
    document.addEventListener('pointerdown', remember, { signal, capture: true });
    document.addEventListener('focusin', remember, { signal });
    document.addEventListener('keydown', (event) => this.onKeyDown(event), { signal });
  }

  hostDisconnected(): void {
    this.listening?.abort();
  }

  private onKeyDown(event: KeyboardEvent): void {
    const command = commandOf(event);
    const meant = event.target === document.body ? lastUsed?.deref() : storeAlong(event);
    if (!command || meant !== this.store()) return;
    event.preventDefault();
    this.run(command);
  }
}
