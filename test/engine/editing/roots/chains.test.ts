import { describe, expect, it } from 'vitest';
import { deleteRoot, lockRoot, moveRoot } from '../../../../engine/editing/roots/edit-roots.js';
import { listRoots } from '../../../../engine/editing/roots/list-roots.js';
import { dragHandle, listHandles } from '../../../../engine/editing/specification/move-handle.js';
import { summariseCascade } from '../../../../engine/filter/describe-cascade.js';
import { createDesign, realize, reoptimise } from '../../../../engine/index.js';
import { plainMismatch } from '../../../support/roots.js';

const BANDS = [
  { from: 0, to: 40, ripple: 1 },
  { from: 80, to: 180, attenuation: 40 },
];
const STAGES = [
  { method: 'butterworth', response: 'highpass', order: 2, cutoff: 0.5 },
  { method: 'notch', frequency: 60, bandwidth: 2, name: 'Hum', enabled: false },
  { method: 'elliptic', response: 'lowpass', bands: BANDS, order: 4, name: 'Muscle' },
];
const chainOf = (stages, rest = {}) =>
  createDesign({ fs: 360, h1: { method: 'chain', stages }, ...rest });
const design = chainOf(STAGES);
const pole = listRoots(design).find((root) => root.chainIndex === 2 && root.kind === 'pole');

describe('the roots of a chain', () => {
  it('are those of the stages in use, with sections numbered through the chain', () => {
    const poles = listRoots(design).filter(({ kind }) => kind === 'pole');
    expect(poles.map(({ chainIndex }) => chainIndex)).toEqual([0, 0, 2, 2, 2, 2]);
    expect(poles.map(({ section }) => section)).toEqual([1, 1, 2, 2, 3, 3]);
  });

  it.each([
    ['moving', () => moveRoot(design, pole, { re: 0.5, im: 0.5 })],
    ['locking', () => lockRoot(design, pole, 'radius')],
    ['deleting', () => deleteRoot(design, pole)],
  ])('%s one changes only its stage, which keeps its name and bands', (_, edit) => {
    const { stages } = edit().h1;
    expect(stages.slice(0, 2)).toEqual(design.h1.stages.slice(0, 2));
    expect(stages[2]).toMatchObject({
      method: 'roots',
      name: 'Muscle',
      specification: { bands: BANDS },
    });
  });

  it('cannot be edited in a bypassed stage', () => {
    expect(() => deleteRoot(design, { ...pole, chainIndex: 1 })).toThrow(/no such pole/);
  });
});

describe('re-optimising a chain', () => {
  it('keeps the response and the bypassed stages', () => {
    const merged = reoptimise(design);
    expect(merged.h1.stages.map(({ method }) => method)).toEqual(['roots', 'notch']);
    expect(merged.h1.stages[1]).toEqual(design.h1.stages[1]);
    expect(plainMismatch(realize(merged).sections, realize(design).sections)).toBeLessThan(1e-8);
  });

  it('keeps the name and bands of a stage that is merged with nothing', () => {
    const [, stage] = reoptimise(chainOf(STAGES.slice(1))).h1.stages;
    expect(stage).toMatchObject({ name: 'Muscle', specification: { bands: BANDS } });
  });

  it('keeps a chain whose stages are all bypassed', () => {
    const bypassed = chainOf([STAGES[1]]);
    expect(reoptimise(bypassed)).toEqual(bypassed);
  });
});

it('describes the whole cascade', () => {
  const sections = [20, 30].map((frequency) => ({ frequency, radius: 0.5 }));
  const h2 = { zeros: [{ re: -1, im: 0 }] };
  expect(summariseCascade(realize(chainOf(STAGES, { h2, allpass: { sections } })))).toBe(
    'Butterworth highpass + Muscle + Extra zeros + 2 all-pass sections, order 11, 1 stage bypassed',
  );
});

it('gives a filter wherever a handle is dragged', () => {
  const start = chainOf([
    { method: 'notch', frequency: 50, bandwidth: 2, harmonics: 3 },
    { method: 'biquad', type: 'lowshelf', frequency: 20, gain: 3 },
    { method: 'bessel', response: 'bandpass', order: 4, cutoff: [10, 30] },
  ]);
  expect(listHandles(start).length).toBe(6);
  for (const held of listHandles(start))
    for (const hz of [-50, 0, 0.01, 29, 179, 180, 1e4])
      for (const db of [-1e4, 0, 1e4])
        expect(realize(dragHandle(start, held, { hz, db })).order).toBe(12);
});
