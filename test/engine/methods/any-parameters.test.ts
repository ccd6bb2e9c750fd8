import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isDesignError } from '../../../engine/design/design-error.js';
import { MAX_FS_HZ, MIN_FS_HZ } from '../../../engine/design/limits.js';
import {
  changeParameterMethod,
  dragParameters,
} from '../../../engine/editing/specification/parameters.js';
import { createDesign, frequencyResponse, realize } from '../../../engine/index.js';
import { BUILT_IN_METHODS } from '../../../engine/methods/built-in.js';
import { handlesOf } from '../../../engine/methods/handles.js';

const RATES = [MIN_FS_HZ, 0.01, 1, 100, 360, 8000, 48_000, 1e9, MAX_FS_HZ];
/** Whole numbers, such as orders, stay below this so that the test is quick. */
const LARGEST_COUNT = 40;

const between = (min, max) =>
  fc.integer({ min: 0, max: 1e6 }).map((k) => min + (k / 1e6) * (max - min));
const logBetween = (min, max) => between(Math.log(min), Math.log(max)).map(Math.exp);
const mostly = (usual, rare) => fc.oneof({ arbitrary: usual, weight: 7 }, rare);
const ascending = (list) => list.toSorted((x, y) => x - y);
const HOSTILE = fc.constantFrom(
  NaN,
  Infinity,
  -1,
  0,
  5e-324,
  1e308,
  0.5,
  '',
  '2',
  null,
  [],
  [NaN],
  {},
);

const frequencyAt = (fs) =>
  mostly(logBetween(1e-4, 0.499), fc.constantFrom(1e-300, 1e-12, 1e-8, 0.25, 0.5 - 1e-12)).map(
    (share) => share * fs,
  );

/** For each type of parameter, values from the whole of its declared range. */
const VALUES = {
  number({ min, max, isWhole, default: usual }) {
    if (isWhole) return fc.integer({ min, max: Math.min(max, min + LARGEST_COUNT) });
    const nearUsual = between(0.2, 3).map((factor) => Math.min(Math.max(factor * usual, min), max));
    return fc.oneof(nearUsual, between(min, max), fc.constantFrom(min, max));
  },
  frequency: (_, fs) => frequencyAt(fs),
  cutoff: (_, fs) =>
    fc.oneof(frequencyAt(fs), fc.tuple(frequencyAt(fs), frequencyAt(fs)).map(ascending)),
  choice: ({ choices }) => fc.constantFrom(...Object.keys(choices)),
  flag: () => fc.boolean(),
  list: () =>
    fc.array(mostly(logBetween(1e-6, 1e6), fc.constantFrom(0, -1, 1e-300, 1e300)), {
      minLength: 1,
      maxLength: 7,
    }),
  points: (_, fs) =>
    fc
      .array(fc.tuple(frequencyAt(fs), mostly(between(-30, 30), between(-200, 200))), {
        minLength: 2,
        maxLength: 6,
      })
      .map((points) => points.toSorted(([x], [y]) => x - y)),
};

/** Designs that set any of a method's parameters. `vary` may put other values among them. */
function designsOf(method, vary = (values) => values) {
  const { parameters, fromBands } = BUILT_IN_METHODS[method];
  return fc.constantFrom(...RATES).chain((fs) => {
    const values = Object.entries(parameters ?? fromBands.parameters).map(([name, one]) => [
      name,
      vary(VALUES[one.type](one, fs)),
    ]);
    return fc
      .record(Object.fromEntries(values), { requiredKeys: [] })
      .map((given) => ({ fs, h1: { method, ...given } }));
  });
}

/** The filter, or nothing if it is refused with a DesignError that names a field. */
function filterOrRefusal(input) {
  try {
    return realize(createDesign(input));
  } catch (error) {
    if (!isDesignError(error)) throw error;
    expect(error.field).toMatch(/^h1/);
    return undefined;
  }
}

function expectFinite(filter) {
  const { fs } = filter.design;
  expect(filter.sections.flatMap(({ b, a }) => [...b, ...a]).every(Number.isFinite)).toBe(true);
  expect(frequencyResponse(filter, [0.013 * fs, 0.31 * fs]).magnitudeDb).not.toContain(NaN);
  expect((filter.facts ?? []).map(({ value }) => value)).not.toContain(NaN);
  expect(filter.warnings.map(({ message }) => message).join()).not.toMatch(/NaN|undefined/);
  if (!filter.stable) expect(filter.warnings.map(({ code }) => code)).toContain('unstable');
}

const RUNS = 60;

describe.each(Object.keys(BUILT_IN_METHODS))('%s', (method) => {
  const hasParameters = BUILT_IN_METHODS[method].design !== undefined;

  // The standard curves are stated for sample rates from 1 Hz to 50 MHz, and refuse others.
  const rates = RATES.filter((fs) => method !== 'weighting' || (fs >= 1 && fs <= 50e6));

  it.each(rates)('has defaults that work at %d Hz', (fs) => {
    const design = createDesign({ fs, h1: { method } });
    expectFinite(realize(design));
    if (hasParameters) expectFinite(realize(createDesign(changeParameterMethod(design, method))));
  });

  it('gives a finite filter or a DesignError for any parameters', () => {
    const property = fc.property(
      designsOf(method, (values) => mostly(values, HOSTILE)),
      (input) => {
        const filter = filterOrRefusal(input);
        if (filter) expectFinite(filter);
      },
    );
    fc.assert(property, { seed: 15, numRuns: hasParameters ? RUNS : 8, endOnFailure: true });
  });

  it.runIf(hasParameters)('stays valid wherever a handle is dragged', () => {
    const drag = fc.record({
      index: fc.nat(),
      share: fc.oneof(between(-0.1, 0.6), logBetween(1e-9, 0.5), fc.constantFrom(0, 0.5)),
      db: between(-400, 400),
    });
    const property = fc.property(
      designsOf(method),
      fc.array(drag, { minLength: 1, maxLength: 3 }),
      (input, drags) => {
        let design = filterOrRefusal(input)?.design;
        if (!design || 'bands' in design.h1) return;
        for (const { index, share, db } of drags) {
          const handles = handlesOf(design.h1, design.fs);
          if (handles.length === 0) return;
          const handle = handles[index % handles.length];
          expect(handle.hz).not.toBeNaN();
          const values = { ...handle.atFrequency?.(share * design.fs), ...handle.atLevel?.(db) };
          design = createDesign(dragParameters(design, values));
        }
        const filter = filterOrRefusal(design);
        if (filter) expectFinite(filter);
      },
    );
    fc.assert(property, { seed: 15, numRuns: RUNS / 2, endOnFailure: true });
  });
});
