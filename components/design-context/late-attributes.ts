import type { LitElement, ReactiveController } from 'lit';
import { registeredMethods } from '../../engine/entries/design.js';
import { attributeName, parameterNames } from './read-attributes.js';

/**
 * Watches the attributes for the parameters of a page's own methods. The browser cannot, because an
 * element's `observedAttributes` are fixed when it is defined.
 */
export class LateAttributes implements ReactiveController {
  private readonly seen = new Map<string, string | null>();
  private observer?: MutationObserver;
  private unwatchMethods?: () => void;

  /** @param onMethodsChange Called when a method is registered or removed. */
  constructor(
    private readonly host: LitElement,
    private readonly onChange: (name: string, value: string | null) => void,
    private readonly onMethodsChange?: () => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.observer ??= new MutationObserver(() => this.catchUp());
    this.observer.observe(this.host, { attributes: true });
    this.unwatchMethods = registeredMethods.watch(() => {
      this.catchUp();
      this.onMethodsChange?.();
    });
    this.catchUp();
  }

  hostDisconnected(): void {
    this.observer?.disconnect();
    this.unwatchMethods?.();
  }

  /** Reports at once each attribute that has changed. */
  catchUp(): void {
    for (const name of parameterNames([...registeredMethods.entries.keys()]).map(attributeName)) {
      // A parameter may share an observed attribute, such as `order`, which must not apply twice.
      if ((this.host.constructor as typeof LitElement).observedAttributes.includes(name)) continue;
      const value = this.host.getAttribute(name);
      if (value === (this.seen.get(name) ?? null)) continue;
      this.seen.set(name, value);
      this.onChange(name, value);
    }
  }
}
