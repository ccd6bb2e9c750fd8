import { describe, expect, it } from 'vitest';
import { pointAt, polarOf, snapPoint } from '../../../../engine/editing/roots/coordinates.js';
import {
  addRoot,
  blankDesign,
  deleteRoot,
  importSections,
  lockRoot,
  moveRoot,
  unpaired,
} from '../../../../engine/editing/roots/edit-roots.js';
import { listRoots } from '../../../../engine/editing/roots/list-roots.js';
import { StageCache } from '../../../../engine/filter/stage-cache.js';
import { createDesign, realize } from '../../../../engine/index.js';
import { plainDb } from '../../../support/plain-response.js';
import { at, plainMismatch, plainSections } from '../../../support/roots.js';
import { errorOf, specify } from '../../../support/specifications.js';

const elliptic = createDesign(specify('elliptic', 'lowpass', [0.1, 0.15], 0.5, 60, { order: 7 }));
const blank = blankDesign(elliptic);
const upperPole = listRoots(elliptic).find(({ kind, im }) => kind === 'pole' && im > 0);
const isComplex = (design) => realize(design).sections.some(({ bIm, aIm }) => bIm || aIm);
const rootAt = (design, { stage, kind, index }) => design[stage][`${kind}s`][index];

describe('listRoots', () => {
  it.each([
    ['a specification', elliptic],
    [
      'coefficients',
      importSections(
        createDesign({ implementation: { biquads: false } }),
        realize(elliptic).sections,
      ),
    ],
    ['edited roots', moveRoot(elliptic, upperPole, at(0.999, 0.4))],
    [
      'interleaved sections',
      (() => {
        const design = createDesign(
          specify('chebyshev1', 'lowpass', [0.1, 0.11], 1, 60, { order: 60 }),
        );
        return lockRoot(design, listRoots(design)[0], 'radius');
      })(),
    ],
  ])('numbers the roots of %s by the section that holds them', (_, design) => {
    const roots = listRoots(design);
    realize(design).sections.forEach(({ b, a }, k) => {
      const own = (kind) => roots.filter((root) => root.section === k + 1 && root.kind === kind);
      const held = plainSections({ zeros: own('zero'), poles: own('pole'), gain: b[0] });
      expect(plainMismatch(held, [{ b, a }])).toBeLessThan(1e-11);
    });
  });

  it('lists the same roots whatever the arithmetic and the form', () => {
    const implementation = { arithmetic: 'fixed', wordLength: 8, biquads: false };
    const places = (design) => listRoots(design).map(({ re, im }) => [re, im]);
    expect(places(createDesign({ ...elliptic, implementation }))).toEqual(places(elliptic));
  });

  it('lists implied and all-pass roots as read-only', () => {
    const allpass = { sections: [{ frequency: 0.25, radius: 0.5 }] };
    const design = createDesign({ ...addRoot(blank, 'zero', at(1, 0.1)).design, allpass });
    const roots = listRoots(design);
    expect(roots.map(({ kind, section, readOnly }) => `${kind} ${section} ${readOnly}`)).toEqual(
      ['zero H2 undefined', 'pole H2 implied', 'zero Heq allpass', 'pole Heq allpass'].flatMap(
        (x) => [x, x],
      ),
    );
    expect(roots[4]).toMatchObject({ re: 0, im: 2 });
    for (const root of roots.slice(2)) {
      expect(errorOf(() => deleteRoot(design, root)).name).toBe('DesignError');
    }
  });
});

describe('moveRoot', () => {
  it('keeps the bands and the response when it turns a specification into roots', () => {
    const moved = moveRoot(elliptic, upperPole, upperPole);
    expect(moved.h1).toMatchObject({ method: 'roots', specification: elliptic.h1 });
    expect(plainMismatch(realize(moved).sections, realize(elliptic).sections)).toBeLessThan(1e-12);
  });

  it('carries a pair onto the real axis, through the origin and out again', () => {
    let design = elliptic;
    for (const to of [at(0.5, 0.2), { re: 0.5, im: 0 }, { re: 0, im: 0 }, at(0.7, -0.3)]) {
      design = moveRoot(design, upperPole, to);
      const listed = listRoots(design).filter(({ kind }) => kind === 'pole');
      expect(listed[upperPole.index]).toMatchObject({ ...to, partner: upperPole.partner });
      expect(listed[upperPole.partner]).toMatchObject({ re: to.re, im: 0 - to.im });
      expect(isComplex(design)).toBe(false);
    }
  });

  it('keeps a real root real, and alone as it passes another', () => {
    const first = addRoot(blank, 'zero', { re: -1, im: 0 }, { pair: false });
    const { design, handle } = addRoot(first.design, 'zero', { re: 0.5, im: 0 }, { pair: false });
    const passed = moveRoot(moveRoot(design, handle, { re: -1, im: 0.3 }), handle, {
      re: -2,
      im: 1,
    });
    expect(realize(passed).sections).toEqual([{ b: [1, 3, 2], a: [1] }]);
    expect(isComplex(moveRoot(design, unpaired(handle), at(1, 0.1)))).toBe(true);
  });

  it('changes an order-499 FIR by the moved pair alone', () => {
    const fir = realize(specify('equiripple', 'lowpass', [0.1, 0.107], 0.1, 80, { order: 499 }));
    const cache = new StageCache(fir);
    const zero = listRoots(fir.design, cache).find(({ re, im }) => im > 0 && re < -0.5);
    const to = at(0.8, 0.3);
    const { sections } = realize(moveRoot(fir.design, zero, to, { cache }));
    const pair = ({ re, im }) => [1, -2 * re, re * re + im * im];
    expect(sections).toHaveLength(1);
    expect(plainMismatch(sections, [...fir.sections, { b: pair(to), a: pair(zero) }])).toBeLessThan(
      1e-9,
    );
  });

  it('obeys a lock unless told not to', () => {
    const { design, handle } = addRoot(blank, 'pole', at(0.5, 0.1));
    const moved = (lock, to, options) =>
      polarOf(rootAt(moveRoot(lockRoot(design, handle, lock), handle, to, options), handle), 1);
    const near = (radius, frequency) => ({
      radius: expect.closeTo(radius, 12),
      frequency: expect.closeTo(frequency, 12),
    });
    expect(moved('radius', at(0.98, 0.3), { snap: 0.05 })).toEqual(near(0.5, 0.3));
    expect(moved('radius', at(0.9, 0.499), { snap: 0.05 })).toEqual(near(0.5, 0.5));
    expect(moved('frequency', at(1.2, 0.1 + 1 / 6))).toEqual(near(0.6, 0.1));
    expect(moved('frequency', at(0.98, 0.1), { snap: 0.05 })).toEqual(near(1, 0.1));
    expect(moved('frequency', at(1, 0.6))).toEqual(near(1e-6, 0.1));
    expect(moved('radius', at(0.9, 0.3), { ignoreLock: true })).toEqual(near(0.9, 0.3));
  });

  it('holds a locked gain', () => {
    const design = createDesign({ ...elliptic, lockedGain: { frequency: 0.05, level: -1 } });
    const { sections } = realize(moveRoot(design, upperPole, at(0.3, 0.4)));
    expect(plainDb(sections, 0.05)).toBeCloseTo(-1, 10);
  });

  it('refuses a position that is not a number', () => {
    expect(errorOf(() => moveRoot(elliptic, upperPole, { re: NaN, im: 0 })).message).toMatch(
      /finite/,
    );
  });
});

describe('other edits', () => {
  it('adds to H2 and deletes from it without touching H1', () => {
    const { design, handle } = addRoot(elliptic, 'zero', at(0.98, 0.25), { snap: 0.05 });
    expect(design.h1).toEqual(elliptic.h1);
    expect(plainDb(realize(design).stages.h2, 0.25)).toBeLessThan(-280);
    expect(deleteRoot(design, handle)).toEqual(elliptic);
    expect(isComplex(deleteRoot(design, unpaired(handle)))).toBe(true);
  });

  it('starts anew or from coefficients at the same sample rate', () => {
    const busy = createDesign({ fs: 360, h2: { gain: 2 }, lockedGain: { frequency: 1, level: 3 } });
    expect(realize(blankDesign(busy))).toMatchObject({ design: { fs: 360 }, sections: [] });
    const sections = [{ b: [1, 2], a: [1, 0.5] }];
    expect(realize(importSections(busy, sections))).toMatchObject({
      design: { fs: 360 },
      sections,
    });
  });

  it('snaps and converts exactly on the axes', () => {
    expect(snapPoint({ re: -0.98, im: 0.03 }, 0.05)).toEqual({ re: -1, im: 0 });
    expect(snapPoint({ re: 0.5, im: 0.5 }, 0.05)).toEqual({ re: 0.5, im: 0.5 });
    expect(pointAt({ radius: 2, frequency: 180 }, 360)).toEqual({ re: -2, im: 0 });
    expect(pointAt({ radius: 2, frequency: -90 }, 360)).toEqual({ re: 0, im: -2 });
    expect(polarOf({ re: -2, im: -0 }, 360)).toEqual({ radius: 2, frequency: 180 });
  });
});
