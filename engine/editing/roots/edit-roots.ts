import { createDesign } from '../../validation/create-design.js';
import { stagePath } from '../../design/chain.js';
import { DesignError } from '../../design/design-error.js';
import type { Design, PolarLock, Root, Section } from '../../design/types.js';
import { StageCache } from '../../filter/stage-cache.js';
import { abs, complex, conj, ONE, scale } from '../../math/complex.js';
import type { Complex } from '../../math/complex.js';
import { editStage } from '../chain.js';
import { snapPoint } from './coordinates.js';
import { LIST_OF_KIND } from './list-roots.js';
import type { RootHandle, RootKind } from './list-roots.js';
import { sourceDesign, stageRoots, withRoots } from './stage-roots.js';

/** A root that is locked in frequency stays this far from the origin, which has no frequency. */
const LEAST_LOCKED_RADIUS = 1e-6;

export interface MoveOptions {
  /** Within this distance in the z-plane, the root snaps to the unit circle or the real axis. */
  readonly snap?: number;
  /** Move against the root's lock, as a typed value does. */
  readonly ignoreLock?: boolean;
  /** Saves designing the stage and finding its roots again. */
  readonly cache?: StageCache;
}

/** Moves a root, and its partner to the mirror image. The stage is then given by its roots. */
export function moveRoot(
  design: Design,
  handle: RootHandle,
  to: Complex,
  { snap = 0, ignoreLock = false, cache }: MoveOptions = {},
): Design {
  checkPoint(to, handle.stage);
  return editRoots(design, handle, cache, (root, isPartner, held) => {
    const target = handle.real ? complex(to.re) : to;
    const point =
      held.lock && !ignoreLock ? alongLock(held, target, snap) : snapPoint(target, snap);
    return [{ ...root, ...(isPartner ? conj(point) : complex(point.re, point.im)) }];
  });
}

/** Locks a root and its partner in radius or frequency, or frees them. */
export function lockRoot(
  design: Design,
  handle: RootHandle,
  lock: PolarLock | undefined,
  cache?: StageCache,
): Design {
  return editRoots(design, handle, cache, (root) => [{ ...root, lock }]);
}

/** Deletes a root and its partner. */
export function deleteRoot(design: Design, handle: RootHandle, cache?: StageCache): Design {
  return editRoots(design, handle, cache, () => []);
}

export interface AddOptions {
  /** Add the conjugate too, which on the real axis makes a double root. True by default. */
  readonly pair?: boolean;
  readonly snap?: number;
  readonly cache?: StageCache;
}

/** Adds a root or a conjugate pair to H2. The handle is of the root at `at`. */
export function addRoot(
  design: Design,
  kind: RootKind,
  at: Complex,
  { pair = true, snap = 0, cache = new StageCache() }: AddOptions = {},
): { design: Design; handle: RootHandle } {
  checkPoint(at, 'h2');
  const { re, im } = snapPoint(at, snap);
  const point = complex(re, im);
  const { roots } = stageRoots(design, 'h2', cache);
  const list = roots[LIST_OF_KIND[kind]];
  const added = [...list, point, ...(pair ? [conj(point)] : [])];
  return {
    design: withRoots(design, 'h2', { ...roots, [LIST_OF_KIND[kind]]: added }, cache),
    handle: {
      stage: 'h2',
      kind,
      index: list.length,
      ...(pair && { partner: list.length + 1 }),
      real: !pair && im === 0,
    },
  };
}

/** A handle that moves or deletes a root alone, anywhere in the plane: the filter turns complex. */
export function unpaired({ stage, chainIndex, kind, index }: RootHandle): RootHandle {
  return { stage, ...(chainIndex !== undefined && { chainIndex }), kind, index, real: false };
}

/** A filter that passes everything, at the same sample rate and with the same implementation. */
export function blankDesign({ fs, implementation }: Design): Design {
  return createDesign({ fs, h1: null, implementation });
}

/** Replaces the whole cascade, so that the filter is exactly these sections. */
export function importSections(design: Design, sections: readonly Section[]): Design {
  const { fs, implementation, notes } = design;
  return createDesign({ fs, h1: { method: 'coefficients', sections }, implementation, notes });
}

function checkPoint({ re, im }: Complex, field: string): void {
  if (Number.isFinite(re) && Number.isFinite(im)) return;
  throw new DesignError(field, 'Give the root a position of two finite numbers.');
}

/** Replaces the held root and its partner by what `change` makes of each. Only their stage changes. */
function editRoots(
  design: Design,
  { stage, chainIndex, kind, index, partner }: RootHandle,
  cache = new StageCache(),
  change: (root: Root, isPartner: boolean, held: Root) => Root[],
): Design {
  if (stage === 'allpass') {
    throw new DesignError('allpass', 'Edit an all-pass section by its marker, not by its roots.');
  }
  const alone = sourceDesign(design, { stage, chainIndex });
  const { roots } = stageRoots(alone, stage, cache);
  const name = LIST_OF_KIND[kind];
  const list = roots[name];
  if (!list[index] || (partner !== undefined && !list[partner])) {
    throw new DesignError(
      `${chainIndex === undefined ? stage : stagePath(design.h1, chainIndex)}.${name}[${index}]`,
      `${stage.toUpperCase()} has no such ${kind} to edit. One at the origin that only balances ` +
        'the other roots cannot be edited: add a root instead.',
    );
  }
  const edited = list.flatMap((root, k) =>
    k === index || k === partner ? change(root, k !== index, list[index]) : [root],
  );
  const changed = withRoots(alone, stage, { ...roots, [name]: edited }, cache);
  return chainIndex === undefined
    ? changed
    : createDesign(editStage(design, chainIndex, () => changed));
}

/** The nearest point to `target` on the root's circle, or on its ray from the origin. */
function alongLock(root: Root, target: Complex, snap: number): Complex {
  const radius = abs(root);
  if (root.lock === 'radius') {
    if (abs(target) === 0) return root;
    const point = scale(target, radius / abs(target));
    const onAxis = Math.abs(point.im) <= snap && Math.abs(point.im) < Math.abs(point.re);
    return onAxis ? complex(Math.sign(point.re) * radius) : point;
  }
  const direction = radius === 0 ? ONE : complex(root.re / radius, root.im / radius);
  const along = target.re * direction.re + target.im * direction.im;
  return scale(direction, Math.abs(along - 1) <= snap ? 1 : Math.max(along, LEAST_LOCKED_RADIUS));
}
