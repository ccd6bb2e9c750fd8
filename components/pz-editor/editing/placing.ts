import { html, nothing, svg } from 'lit';
import type { TemplateResult } from 'lit';
import type { RootKind } from '../../../engine/entries/editing.js';
import { complex, conj, distance, polar } from '../../../engine/entries/numbers.js';
import type { Complex } from '../../../engine/entries/numbers.js';
import type { Frame, Point } from '../../chart/types.js';
import { icon } from '../../shared/controls/icons.js';
import { shapePath, visiblePixels } from '../drawing/draw-roots.js';
import type { EditorHost } from '../host.js';
import type { RootEdits } from './root-edits.js';

const KIND_KEYS: Readonly<Record<string, RootKind | undefined>> = { p: 'pole', z: 'zero' };
const FIRST_SPOTS = Array.from({ length: 7 }, (_, k) =>
  polar(0.5, (Math.PI * (((k + 3) % 7) + 1)) / 8),
);
const FREE_DISTANCE = 0.1;

/** Adds roots. A button chooses the kind, and the next click on the plane places one. */
export class Placing {
  kind?: RootKind | undefined;
  private pointed?: Complex | undefined;

  constructor(
    private readonly host: EditorHost,
    private readonly edits: RootEdits,
    private readonly focusSelected: () => void,
  ) {}

  button(kind: RootKind): TemplateResult {
    // A key or a screen reader presses it without a pointer, so the root is added at once.
    const onClick = ({ detail }: MouseEvent): void => {
      if (detail === 0) return this.add(kind, this.freeSpot());
      this.host.selection.select(undefined);
      this.setKind(this.kind === kind ? undefined : kind);
    };
    return html`<button
      type="button"
      part="button"
      title="Add a ${kind} (${kind[0].toUpperCase()})"
      aria-pressed=${this.kind === kind}
      @click=${onClick}
    >
      ${icon(shapePath(kind, [{ x: 8, y: 8 }], 4))}Add ${kind}
    </button>`;
  }

  point(at: Point | undefined): void {
    this.pointed = at && complex(at.x, at.y);
  }

  /** Returns whether the click placed a root. With Shift, the next click places another. */
  click({ altKey, shiftKey }: MouseEvent, at: Point): boolean {
    const { kind } = this;
    if (!kind) return false;
    this.add(kind, this.edits.snapped(kind, complex(at.x, at.y), altKey));
    if (shiftKey) this.setKind(kind);
    return true;
  }

  /** P and Z add a root at the cursor, and Escape stops the placing. */
  onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey || event.repeat) return;
    if (this.host.limits().readonly) return;
    const isOnPlane = this.host.chart.surface?.contains(event.target as Node);
    const kind =
      isOnPlane && !this.host.chart.holdsPointer ? KIND_KEYS[event.key.toLowerCase()] : undefined;
    if (kind)
      this.add(kind, this.pointed ? this.edits.snapped(kind, this.pointed) : this.freeSpot());
    else if (event.key === 'Escape' && this.kind) this.setKind(undefined);
    else return;
    event.preventDefault();
  }

  drawPreview(frame: Frame): unknown {
    if (!this.kind || !this.pointed) return nothing;
    const at = this.edits.snapped(this.kind, this.pointed);
    const pixels = visiblePixels(frame, this.host.settings.unpaired ? [at] : [at, conj(at)]);
    return svg`<path class="mark h2 ghost" data-screen-only d=${shapePath(this.kind, pixels)}></path>`;
  }

  private setKind(kind: RootKind | undefined): void {
    this.kind = kind;
    this.host.chart.redraw();
  }

  private add(kind: RootKind, at: Complex): void {
    this.setKind(undefined);
    if (this.edits.add(kind, at)) void this.host.element.updateComplete.then(this.focusSelected);
  }

  private freeSpot(): Complex {
    const isFree = (spot: Complex): boolean =>
      this.host.selection.roots.every((root) => distance(root, spot) > FREE_DISTANCE);
    const { re, im } = FIRST_SPOTS.find(isFree) ?? FIRST_SPOTS[0];
    return complex(Math.round(re * 100) / 100 + 0, Math.round(im * 100) / 100);
  }
}
