/** Registers a tag. It does nothing on a server, and keeps the first definition if loaded twice. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (typeof customElements === 'undefined' || customElements.get(tag)) return;
  customElements.define(tag, element);
}
