import { describe, expect, it } from 'vitest';
import {
  addStage,
  editStage,
  labelStage,
  moveStage,
  removeStage,
} from '../../../engine/editing/chain.js';
import { breachOf } from '../../../engine/editing/restrictions.js';
import { changeBand } from '../../../engine/editing/specification/specification.js';
import { realizeWith } from '../../../engine/filter/realize.js';
import { StageCache } from '../../../engine/filter/stage-cache.js';
import { stageFilter } from '../../../engine/filter/stage-filter.js';
import { createDesign, parseProject, realize, serializeProject } from '../../../engine/index.js';

const BANDS = [
  { from: 0, to: 100, ripple: 0.5 },
  { from: 140, to: 180, attenuation: 60 },
];
const LOWPASS = { method: 'elliptic', bands: BANDS };
/** Zeros on the circle at 60 Hz, inside the lowpass's passband. */
const NULL = { method: 'coefficients', sections: [{ b: [1, -1, 1], a: [1, -0.95, 0.9025] }] };
const chain = (stages, rest?, h1?) =>
  createDesign({ fs: 360, h1: { method: 'chain', stages, ...h1 }, ...rest });
const alone = (h1) => realize(createDesign({ fs: 360, h1 }));

describe('a chain', () => {
  it('runs its stages in order, and leaves out one that is bypassed', () => {
    const filter = realize(chain([NULL, { ...NULL, enabled: false }, LOWPASS]));
    expect(filter.sections).toEqual([...NULL.sections, ...alone(LOWPASS).sections]);
    expect(filter.chain.map(({ sections }) => sections.length)).toEqual([1, 0, 3]);
    expect(realize(chain([])).sections).toEqual([]);
  });

  it('judges each stage alone, so a notch does not fail its neighbour’s passband', () => {
    const filter = realize(chain([LOWPASS, NULL]));
    expect([filter.compliance, filter.warnings]).toEqual([{ met: true, bands: [] }, []]);
    expect(stageFilter(filter, 0).compliance).toEqual(alone(LOWPASS).compliance);
  });

  it('is measured as a whole against a specification of its own', () => {
    const { compliance } = realize(chain([LOWPASS, NULL], {}, { specification: LOWPASS }));
    expect([compliance.met, compliance.bands[0].met]).toEqual([false, false]);
    expect(compliance.bands[0].worstAt).toBeCloseTo(60, 3);
  });

  it('fails when a stage misses its bands, and names the stage', () => {
    const filter = realize(chain([NULL, { ...LOWPASS, order: 2, name: 'Smooth' }]));
    expect(filter.compliance.met).toBe(false);
    expect(filter.warnings).toMatchObject([
      { code: 'band-not-met', stage: 1, message: expect.stringMatching(/^Smooth: Band 2 misses/) },
    ]);
  });

  it('judges a stage as it is rounded, but not by the locked gain', () => {
    const locked = realize(chain([NULL, LOWPASS], { lockedGain: { frequency: 0, level: 20 } }));
    expect(locked.compliance.met).toBe(true);
    const implementation = { arithmetic: 'fixed', wordLength: 8 };
    const rounded = realize(chain([NULL, LOWPASS], { implementation }));
    expect(rounded.fixedPoint.sections).toHaveLength(4);
    expect(rounded.chain[1].sections).toEqual(rounded.sections.slice(1));
    expect(rounded.chain[1].compliance.met).toBe(false);
  });

  it('goes through a project file with its names and switches', () => {
    const design = chain([{ ...LOWPASS, name: '<b>Smooth</b>', enabled: false }, NULL]);
    expect(design.h1.stages[0]).toMatchObject({ name: '<b>Smooth</b>', enabled: false });
    expect(parseProject(serializeProject(design))).toEqual(design);
  });

  it.each([
    [[NULL, { ...LOWPASS, order: 101 }], 'h1.stages[1].order'],
    [[{ ...LOWPASS, bands: [BANDS[0], { ...BANDS[1], to: 200 }] }], 'h1.stages[0].bands[1].to'],
    [[{ method: 'chain', stages: [] }], 'h1.stages[0].method'],
    [[{ ...NULL, enabled: 'no' }], 'h1.stages[0].enabled'],
    [[{ method: 'coefficients', sections: [{ b: [0] }] }], 'h1.stages[0]'],
    [[null], 'h1.stages[0]'],
    [Array(65).fill(NULL), 'h1.stages'],
    [
      Array(3).fill({ method: 'coefficients', sections: [{ b: Array(4000).fill(1) }] }),
      'h1.stages',
    ],
  ])('refuses a faulty stage on its own field (%#)', (stages, field) => {
    expect(() => realize(chain(stages))).toThrow(expect.objectContaining({ field }));
  });

  it('holds each stage to the methods that the page allows', () => {
    const design = chain([LOWPASS, NULL]);
    expect(breachOf(design, { methods: ['elliptic'] }).field).toBe('h1.stages[1].method');
    expect(breachOf(design, { methods: ['elliptic', 'coefficients'] })).toBeUndefined();
  });

  it('does not design a slow stage again when it is moved or renamed', () => {
    const first = realize(chain([{ ...LOWPASS, method: 'equiripple' }, NULL]));
    const edited = labelStage(moveStage(first.design, 0, 1), 1, { name: 'FIR' });
    const second = realizeWith(edited, new StageCache(first));
    expect(second.sections[1].b).toBe(first.sections[0].b);
  });
});

it('edits one stage, and makes a chain of a single filter when a second is added', () => {
  const two = labelStage(addStage(alone(LOWPASS).design, NULL), 0, { name: 'Smooth' });
  const { h1 } = createDesign(editStage(two, 0, (design) => changeBand(design, 0, { to: 90 })));
  expect(h1.stages).toMatchObject([{ name: 'Smooth', bands: [{ to: 90 }, BANDS[1]] }, NULL]);
  expect(removeStage(two, 0).h1.stages).toEqual([NULL]);
});
