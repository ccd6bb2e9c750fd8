import type { ReactiveController, ReactiveControllerHost } from 'lit';

/**
 * Tells when background work is welcome: what shows it is on screen, and nothing is being dragged.
 * A drag that rests is not over, since work begun then would be in the way of its next step.
 */
export class RestWatcher implements ReactiveController {
  private isOnScreen = false;
  private isDragging = false;
  private watched?: Element | undefined;
  private watching?: AbortController;

  /** @param targetOf Finds what shows the work, after each update. By default it is the host. */
  constructor(
    private readonly host: ReactiveControllerHost & Element,
    private readonly onChange: () => void,
    private readonly targetOf: () => Element | null | undefined = () => host,
  ) {
    host.addController(this);
  }

  get isAtRest(): boolean {
    return this.isOnScreen && !this.isDragging;
  }

  hostConnected(): void {
    this.hostUpdated();
  }

  hostUpdated(): void {
    this.watch((this.host.isConnected && this.targetOf()) || undefined);
  }

  hostDisconnected(): void {
    this.watch(undefined);
  }

  private watch(target: Element | undefined): void {
    if (target === this.watched) return;
    this.watched = target;
    this.watching?.abort();
    this.set(false, false);
    if (!target) return;
    const { signal } = (this.watching = new AbortController());
    const observer = new IntersectionObserver((entries) =>
      this.set(entries[entries.length - 1].isIntersecting, this.isDragging),
    );
    observer.observe(target);
    signal.addEventListener('abort', () => observer.disconnect());
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) {
      addEventListener(
        type,
        ({ buttons }) => this.set(this.isOnScreen, type === 'pointermove' && buttons !== 0),
        { capture: true, signal },
      );
    }
  }

  private set(isOnScreen: boolean, isDragging: boolean): void {
    const wasAtRest = this.isAtRest;
    [this.isOnScreen, this.isDragging] = [isOnScreen, isDragging];
    if (this.isAtRest !== wasAtRest) this.onChange();
  }
}
