import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** An element starts once it is within this many viewports of the one on screen. */
const NEAR_VIEWPORTS = 2;

const listeners = new WeakMap<Element, (entry: IntersectionObserverEntry) => void>();
let observer: IntersectionObserver | undefined;

/** This is outside the class, where a closure would keep the first element from being collected. */
function report(entries: IntersectionObserverEntry[]): void {
  for (const entry of entries) listeners.get(entry.target)?.(entry);
}

function isNear(element: Element): boolean {
  const { top, bottom, width } = element.getBoundingClientRect();
  return (
    width > 0 && bottom > -NEAR_VIEWPORTS * innerHeight && top < (NEAR_VIEWPORTS + 1) * innerHeight
  );
}

/** Tells an element when drawing would be wasted: before it comes near, and while it is hidden. */
export class VisibilityWatcher implements ReactiveController {
  isHidden = false;
  private wasNear = false;

  constructor(private readonly host: ReactiveControllerHost & Element) {
    host.addController(this);
  }

  get hasComeNear(): boolean {
    return (this.wasNear ||= isNear(this.host));
  }

  hostConnected(): void {
    observer ??= new IntersectionObserver(report, { rootMargin: `${100 * NEAR_VIEWPORTS}%` });
    listeners.set(this.host, ({ isIntersecting, boundingClientRect }) => {
      if (isIntersecting) this.markVisible();
      else this.isHidden = boundingClientRect.width === 0;
    });
    observer.observe(this.host);
    addEventListener('beforeprint', this.onBeforePrint);
  }

  hostDisconnected(): void {
    observer?.unobserve(this.host);
    removeEventListener('beforeprint', this.onBeforePrint);
    this.isHidden = false;
  }

  private markVisible(): void {
    if (this.isHidden || !this.wasNear) this.host.requestUpdate();
    this.isHidden = false;
    this.wasNear = true;
  }

  private readonly onBeforePrint = (): void => this.markVisible();
}
