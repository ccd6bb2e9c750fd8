import type { PolarLock } from '../../../engine/entries/design.js';
import {
  addRoot,
  allowsMethod,
  deleteRoot,
  lockRoot,
  moveRoot,
  snapPoint,
  unpaired,
} from '../../../engine/entries/editing.js';
import type { ListedRoot, RootHandle, RootKind } from '../../../engine/entries/editing.js';
import { complex } from '../../../engine/entries/numbers.js';
import type { Complex } from '../../../engine/entries/numbers.js';
import { pixelsPerUnit } from '../drawing/geometry.js';
import type { EditorHost } from '../host.js';

const AXIS_SNAP_PX = 6;
/** Useful poles lie just inside the circle, so they snap to it only from very near. */
const CIRCLE_SNAP_PX = { zero: 6, pole: 1.5 };

/** The edits that pointer, keys and fields share. They follow the editor's settings. */
export class RootEdits {
  constructor(private readonly host: EditorHost) {}

  canEdit(root: ListedRoot | undefined): root is ListedRoot {
    if (!root || root.readOnly || this.isFrozen(root)) return false;
    return this.host.selection.found.state === 'current';
  }

  /** Whether the page forbids editing it. */
  isFrozen({ stage }: ListedRoot): boolean {
    const limits = this.host.limits();
    return Boolean(limits.readonly) || (stage === 'h1' && !allowsMethod(limits, 'roots'));
  }

  handleOf(root: ListedRoot): RootHandle {
    return this.host.settings.unpaired ? unpaired(root) : root;
  }

  /** Snaps a point to the real axis, and gives the distance within which it snaps to the unit circle. */
  snapTarget(
    { kind, lock }: Pick<ListedRoot, 'kind' | 'lock'>,
    at: Complex,
    isFree: boolean,
  ): { to: Complex; snap: number } {
    if (isFree || this.host.settings.noSnap) return { to: at, snap: 0 };
    const scale = pixelsPerUnit(this.host.chart.frame);
    const isOnAxis = lock !== 'frequency' && Math.abs(at.im) * scale <= AXIS_SNAP_PX;
    return { to: isOnAxis ? complex(at.re) : at, snap: CIRCLE_SNAP_PX[kind] / scale };
  }

  /** Where a new root would be put, after snapping. */
  snapped(kind: RootKind, at: Complex, isFree = false): Complex {
    const { to, snap } = this.snapTarget({ kind }, at, isFree);
    return snapPoint(to, snap);
  }

  /** On the real axis one root is its own conjugate, so it is added alone. Returns whether it was added. */
  add(kind: RootKind, at: Complex): boolean {
    const { selection, settings, edit } = this.host;
    const { cache } = this.host.store();
    let handle: RootHandle | undefined;
    const isAdded = edit((design) => {
      const added = addRoot(design, kind, at, { pair: !settings.unpaired && at.im !== 0, cache });
      handle = added.handle;
      return added.design;
    });
    if (!isAdded) return false;
    if (selection.section !== undefined) selection.pickSection('H2');
    selection.select(handle);
    return true;
  }

  /** For a typed position, which ignores locks. Returns the refusal, if any. */
  place(root: ListedRoot, to: Complex): string | undefined {
    const handle = this.handleOf(root);
    if (handle.real && to.im !== 0) {
      return 'A lone real root stays on the real axis. To move it off, turn off “Conjugate pairs” in the options.';
    }
    const { cache } = this.host.store();
    return this.host.tryEdit((design) => moveRoot(design, handle, to, { ignoreLock: true, cache }));
  }

  toggleLock(root: ListedRoot, lock: PolarLock): void {
    const { cache } = this.host.store();
    const next = root.lock === lock ? undefined : lock;
    this.host.edit((design) => lockRoot(design, this.handleOf(root), next, cache));
  }

  remove(root: ListedRoot): void {
    const { cache } = this.host.store();
    if (!this.host.edit((design) => deleteRoot(design, this.handleOf(root), cache))) return;
    this.host.selection.select(undefined);
    // What had the focus is about to go, and undo by key needs it inside the element.
    this.host.chart.surface?.focus({ preventScroll: true });
  }
}
