type SizeListener = (size: { width: number; height: number }) => void;

const listeners = new WeakMap<Element, SizeListener>();
let observer: ResizeObserver | undefined;

/** This is outside `watchSize`, where a closure would keep the first element from being collected. */
function report(entries: ResizeObserverEntry[]): void {
  for (const { target, contentRect } of entries) listeners.get(target)?.(contentRect);
}

/** Reports an element's size, unaffected by CSS transforms. Returns the function that stops it. */
export function watchSize(element: Element, listener: SizeListener): () => void {
  observer ??= new ResizeObserver(report);
  listeners.set(element, listener);
  observer.observe(element);
  return () => {
    listeners.delete(element);
    observer?.unobserve(element);
  };
}
