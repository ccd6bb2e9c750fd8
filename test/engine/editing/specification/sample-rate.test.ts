import { describe, expect, it } from 'vitest';
import { equaliseGroupDelay } from '../../../../engine/editing/allpass/equalise-group-delay.js';
import { stageRoots, withRoots } from '../../../../engine/editing/roots/stage-roots.js';
import { polar } from '../../../../engine/math/complex.js';
import { Cascade } from '../../../../engine/response/cascade.js';
import {
  changeSampleRate,
  fitToSampleRate,
} from '../../../../engine/editing/specification/sample-rate.js';
import { createDesign } from '../../../../engine/index.js';
import { build, errorOf, specify } from '../../../support/specifications.js';

const design = createDesign({
  ...specify('elliptic', 'lowpass', [40, 55], 0.5, 60, { fs: 360 }),
  allpass: { sections: [{ frequency: 20, radius: 0.5 }] },
  lockedGain: { frequency: -10, level: 0 },
});
const TAPS = { method: 'coefficients', sections: [{ b: [0.5, 0.5] }] };
const edgesOf = ({ bands }) => bands.flatMap(({ from, to }) => [from, to]);
const frequenciesOf = ({ h1, allpass, lockedGain }) => [
  ...edgesOf(h1),
  allpass.sections[0].frequency,
  lockedGain.frequency,
];

describe('changeSampleRate', () => {
  it('keeps every frequency but the edge at fs/2', () => {
    expect(frequenciesOf(changeSampleRate(design, 1000, 'keep'))).toEqual([
      0, 40, 55, 500, 20, -10,
    ]);
  });

  it('scales every frequency, without round-off in the digits', () => {
    const scaled = changeSampleRate(design, 3.6, 'scale');
    expect(frequenciesOf(scaled)).toEqual([0, 0.4, 0.55, 1.8, 0.2, -0.1]);
  });

  it('leaves the coefficients as they are when it scales', () => {
    const coefficients = (one) => build(one).sections.flatMap(({ b, a }) => [...b, ...a]);
    expect(coefficients(changeSampleRate(design, 5_644_800, 'scale'))).toEqual(
      coefficients(design).map((value) => expect.closeTo(value, 11)),
    );
  });

  it('moves no edge to make it fit', () => {
    const { field } = errorOf(() => createDesign(changeSampleRate(design, 100, 'keep')));
    expect(field).toBe('h1.bands[1].from');
  });

  it('moves the bands that measure a stage as the stage moves', () => {
    const edgesAfter = (h1) => {
      const given = createDesign({ fs: 360, h1: { ...h1, specification: design.h1 } });
      return edgesOf(changeSampleRate(given, 720, 'keep').h1.specification);
    };
    expect(edgesAfter({ method: 'roots' })).toEqual([0, 40, 55, 360]);
    expect(edgesAfter(TAPS)).toEqual([0, 80, 110, 360]);
  });
});

describe('fitToSampleRate', () => {
  const fit = (given, fs) => {
    const { design: next, notes } = fitToSampleRate(createDesign(given), fs, 'keep');
    return { filter: build(next), notes: notes.join(' ') };
  };
  const levelDb = ({ sections, design: { fs } }, hz) => new Cascade(sections).magnitudeDb(hz / fs);
  const spreadSeconds = ({ sections, design: { fs } }) => {
    const cascade = new Cascade(sections);
    const delays = Array.from({ length: 71 }, (_, k) => cascade.groupDelay(k / 2 / fs) / fs);
    return Math.max(...delays) - Math.min(...delays);
  };
  const pair = (radius, hz, fs) =>
    [1, -1].map((sign) => polar(radius, (sign * 2 * Math.PI * hz) / fs));
  const automatic = createDesign(specify('elliptic', 'lowpass', [40, 55], 0.5, 60, { fs: 360 }));
  const lowpass = createDesign({ ...automatic, h1: { ...automatic.h1, order: 6 } });
  const asRoots = (one) => withRoots(one, 'h1', stageRoots(one, 'h1').roots);

  it('scales a filter that no longer fits, with all that belongs to it', () => {
    const { filter, notes } = fit(design, 90);
    expect(frequenciesOf(filter.design)).toEqual([0, 10, 13.75, 45, 5, -2.5]);
    expect(filter.design.allpass.sections[0].radius).toBe(0.5);
    expect(notes).toMatch(/did not fit below 45 Hz.*all-pass.*locked gain/);
  });

  it('scales only the stage, section and tone that do not fit', () => {
    const high = specify('butterworth', 'lowpass', [120, 150], 1, 20, { fs: 360 }).h1;
    const { filter, notes } = fit(
      {
        fs: 360,
        h1: { method: 'chain', stages: [lowpass.h1, { ...high, name: 'Top' }] },
        allpass: { sections: [20, 100].map((frequency) => ({ frequency, radius: 0.5 })) },
        analyser: { generator: { sineA: { frequency: 10 }, sineB: { frequency: 160 } } },
      },
      180,
    );
    const { h1, allpass, analyser } = filter.design;
    expect(h1.stages.flatMap(edgesOf)).toEqual([0, 40, 55, 90, 0, 60, 75, 90]);
    expect(allpass.sections.map(({ frequency }) => frequency)).toEqual([20, 50]);
    expect(analyser.generator).toMatchObject({
      sineA: { frequency: 10 },
      sineB: { frequency: 80 },
    });
    expect(notes).toMatch(/^Top did not fit.*all-pass.*tones/);
  });

  it.each([200, 720, 48_000])('keeps a null and the level at %d Hz', (fs) => {
    const given = { ...lowpass, h2: { zeros: pair(1, 30, 360) } };
    const { filter } = fit(given, fs);
    expect(levelDb(filter, 30)).toBeLessThan(-120);
    expect(levelDb(filter, 0)).toBeCloseTo(levelDb(build(given), 0), 2);
  });

  it('keeps the width of a notch that is a stage of a chain', () => {
    const notch = { method: 'roots', zeros: pair(1, 50, 1000), poles: pair(0.99, 50, 1000) };
    const given = { fs: 1000, h1: { method: 'chain', stages: [notch] } };
    const { filter, notes } = fit(given, 8000);
    for (const hz of [0, 48.4, 51.6, 300]) {
      expect(levelDb(filter, hz)).toBeCloseTo(levelDb(build(given), hz), 1);
    }
    expect(notes).toBe('');
  });

  it.each([
    ['designed', lowpass],
    ['edited', asRoots(lowpass)],
  ])('keeps the delay of a %s filter equalised', (_, base) => {
    const equalised = build(equaliseGroupDelay(base, { sections: 3, from: 0, to: 35 }).design);
    const { filter } = fit(equalised.design, 720);
    const gained = spreadSeconds(build(base)) - spreadSeconds(equalised);
    expect(spreadSeconds(filter)).toBeLessThan(spreadSeconds(equalised) + 0.15 * gained);
    expect(levelDb(filter, 20)).toBeCloseTo(levelDb(equalised, 20), 0);
  });

  it('asks to equalise again when the filter takes another order', () => {
    const { filter, notes } = fit({ ...automatic, allpass: design.allpass }, 720);
    expect(filter.prototypeOrder).toBe(7);
    expect(notes).toContain('Equalise the delay again');
  });

  it.each([
    [{ method: 'moving-average', length: 8 }, 'keep', 'set in samples'],
    [{ method: 'weighting', curve: 'a' }, 'keep', /^$/],
    [{ method: 'weighting', curve: 'a' }, 'scale', 'did not scale'],
    [{ method: 'window', order: 20, cutoff: 1000 }, 'keep', 'number of taps'],
  ])('tells what %j cannot %s', (h1, mode, words) => {
    expect(fitToSampleRate(createDesign({ h1 }), 96_000, mode).notes.join()).toMatch(words);
  });

  it.each([
    ['coefficients', { h1: TAPS }],
    [
      'all round',
      asRoots(createDesign(specify('equiripple', 'lowpass', [40, 55], 1, 40, { fs: 360 }))),
    ],
    ['script', { h1: null, h2: { script: 'Num = {1, 0.5}; Den = 1; Gain = 1;' } }],
  ])('scales the all-pass sections with what cannot be kept: %s', (words, given) => {
    const before = build({ ...given, fs: 360, allpass: design.allpass });
    const { filter, notes } = fit(before.design, 720);
    expect(filter.sections).toEqual(before.sections);
    expect(notes).toContain(words);
  });
});
