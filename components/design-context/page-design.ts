import { createDesign, DesignError } from '../../engine/entries/design.js';
import type { Design, PartialDesign } from '../../engine/entries/design.js';
import { conform, fitDefault } from '../../engine/entries/editing.js';
import { decodeProject, parseProject } from '../../engine/entries/files.js';
import { PAGE } from '../../src/store/design-store.js';
import type { DesignStore, Snapshot } from '../../src/store/design-store.js';
import { fetchBytes } from '../shared/files/fetch-bytes.js';
import { applyAttributes } from './apply-attributes.js';
import { attributeName, attributesOf, designAttributes } from './read-attributes.js';
import { readRestrictions } from './read-restrictions.js';

export function inlineScriptOf(element: Element): HTMLScriptElement | null {
  return element.querySelector(':scope > script[type="application/json"]');
}

async function fetchProject(src: string): Promise<Design> {
  const bytes = await fetchBytes(src).catch((error: Error) => {
    throw new DesignError('src', error.message);
  });
  return decodeProject(bytes);
}

/** Turns what the page says (attributes, `src`, inline JSON, `design`) into a store's design. */
export class PageDesign {
  /** Attributes that the design does not reflect yet: just set, or refused. */
  private readonly unapplied = new Set<string>();
  /** The attributes of an edit that is still being built, and may yet be refused. */
  private building: string[] = [];
  private due?: 'load' | 'edit' | undefined = 'load';
  private hasOwnBands = false;
  private seenError?: DesignError | undefined;
  private inlineText?: string | undefined;

  constructor(
    private readonly element: HTMLElement & { readonly hasUpdated: boolean },
    private readonly store: DesignStore,
  ) {
    store.subscribe((snapshot) => this.followRefusal(snapshot));
  }

  set(design: PartialDesign, isFirst: boolean): void {
    this.catchUp();
    if (isFirst) this.store.load(() => this.restrict(createDesign(design)));
    else this.store.editAs(PAGE, design);
    this.unapplied.clear();
    this.hasOwnBands = true;
  }

  attributeChanged(name: string): void {
    const setting = designAttributes().find((one) => attributeName(one) === name);
    if (setting) this.unapplied.add(setting);
    this.schedule(name === 'src' && this.element.hasAttribute(name) ? 'load' : 'edit');
  }

  /** What the page asked for may have been refused only because its method was not there yet. */
  methodsChanged(): void {
    if (this.store.error) this.schedule(this.store.canUndo ? 'edit' : 'load');
  }

  childrenChanged(): void {
    const isNew = this.inlineDesign !== undefined && this.inlineDesign !== this.inlineText;
    if (isNew || this.due === 'load') this.schedule('load');
  }

  /** Applies at once what has changed. */
  catchUp(): void {
    const { due } = this;
    this.due = undefined;
    if (!due) return;
    if (due === 'load' || !this.element.hasUpdated || this.store.snapshot.loading) this.load();
    else this.edit();
  }

  /**
   * After a refusal, the refused attributes are tried again with the next change, and `fixed-fs`
   * holds the sample rate of the design that stayed.
   */
  private followRefusal({ design, error, pending }: Snapshot): void {
    const { store, building } = this;
    const isNew = error !== undefined && error !== this.seenError;
    this.seenError = error;
    if (!pending) this.building = [];
    if (!isNew) return;
    if (store.author === PAGE) building.forEach((name) => this.unapplied.add(name));
    if (this.element.hasAttribute('fixed-fs'))
      store.restrictions = { ...store.restrictions, fs: design.fs };
  }

  /** Attributes that are set in one turn are applied together, since one alone may be invalid. */
  private schedule(work: 'load' | 'edit'): void {
    if (this.due !== 'load') this.due = work;
    queueMicrotask(() => this.catchUp());
  }

  private get inlineDesign(): string | undefined {
    return inlineScriptOf(this.element)?.textContent?.trim() || undefined;
  }

  /** Puts the page's restrictions in force, and fits its design to them. */
  private restrict(design: Design): Design {
    const { restrictions, fault } = readRestrictions(this.element, design.fs);
    this.store.restrictions = restrictions;
    if (fault) throw fault;
    return conform(design, restrictions);
  }

  /** The restrictions hold even if the design that goes with them is refused. */
  private withRestrictions(next: (design: Design) => Design): (design: Design) => Design {
    return (design) => {
      this.restrict(design);
      return this.restrict(createDesign(next(design)));
    };
  }

  private edit(): void {
    const isNew = !this.hasOwnBands && !this.store.canUndo;
    const apply = (design: Design): Design =>
      applyAttributes(design, attributesOf(this.element), this.unapplied, isNew);
    if (!this.store.editAs(PAGE, this.withRestrictions(apply))) return;
    this.hasOwnBands ||= this.unapplied.size > 0;
    if (this.store.snapshot.pending) this.building.push(...this.unapplied);
    this.unapplied.clear();
  }

  private load(): void {
    const src = this.element.getAttribute('src');
    const inline = (this.inlineText = this.inlineDesign);
    const onTopOf = (base: Design | undefined): Design => {
      const attributes = attributesOf(this.element);
      const names = new Set(Object.keys(attributes));
      const design = createDesign(
        applyAttributes(base ?? createDesign(), attributes, names, !base),
      );
      this.unapplied.clear();
      this.hasOwnBands = Boolean(base || attributes.pass || attributes.stop);
      return design;
    };
    const start = (current: Design): Design => {
      const { restrictions } = this.store;
      if (src) return fitDefault(current, restrictions);
      if (inline) return onTopOf(parseProject(inline));
      const design =
        this.unapplied.size > 0 ? onTopOf(this.hasOwnBands ? current : undefined) : current;
      return this.hasOwnBands ? design : fitDefault(design, restrictions);
    };
    // A file that fails to arrive must not cost the reader their design or its history.
    if (src && this.element.hasUpdated) {
      this.store.restrictions = readRestrictions(this.element, this.store.design.fs).restrictions;
    } else this.store.load(this.withRestrictions(start));
    if (src)
      this.store.load(fetchProject(src).then((project) => () => this.restrict(onTopOf(project))));
  }
}
