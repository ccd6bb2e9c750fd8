import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Design } from '../../engine/entries/design.js';
import type { Filter } from '../../engine/entries/filter.js';
import type { DesignStore, Snapshot } from '../store/design-store.js';
import { findStore } from './find-store.js';
import type { Connection } from './find-store.js';
import { pageStore, watchProviders } from './page.js';

type Host = ReactiveControllerHost & HTMLElement & { readonly for?: string | null | undefined };

/** Connects an element to its design, and updates the element whenever that changes. */
export class DesignController implements ReactiveController {
  private connection: Connection = {};
  private connectedId?: string | null;
  private unsubscribe?: (() => void) | undefined;
  private unwatch?: (() => void) | undefined;

  constructor(private readonly host: Host) {
    host.addController(this);
  }

  /** The store of the element's design. While there is a `problem`, it is the page-wide default. */
  get store(): DesignStore {
    return this.connection.store ?? pageStore();
  }

  get snapshot(): Snapshot {
    return this.store.snapshot;
  }

  get design(): Design {
    return this.store.design;
  }

  get filter(): Filter {
    return this.store.filter;
  }

  /** Why the design that the element asks for is not there yet, to show in its place. */
  get problem(): string | undefined {
    return this.connection.problem;
  }

  private get wantedId(): string | null {
    return this.host.for ?? this.host.getAttribute('for');
  }

  hostConnected(): void {
    this.unwatch = watchProviders(() => this.connect());
    this.connect();
  }

  hostUpdate(): void {
    if (this.unwatch && this.wantedId !== this.connectedId) this.connect();
  }

  hostDisconnected(): void {
    this.unwatch?.();
    this.unsubscribe?.();
    this.unwatch = this.unsubscribe = undefined;
  }

  private connect(): void {
    // When a provider is removed, it announces that before its children get `hostDisconnected`.
    if (!this.host.isConnected) return;
    const { store, problem } = this.connection;
    this.connectedId = this.wantedId;
    this.connection = findStore(this.host, this.connectedId);
    const isSame = this.connection.store === store && this.connection.problem === problem;
    if (isSame && this.unsubscribe) return;
    this.unsubscribe?.();
    this.unsubscribe = this.connection.store?.subscribe(() => this.host.requestUpdate());
    this.host.requestUpdate();
  }
}
