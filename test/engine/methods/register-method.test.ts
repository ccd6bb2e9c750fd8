import { afterEach, describe, expect, it } from 'vitest';
import {
  createDesign,
  createProcessor,
  findShortestWordLength,
  generateCode,
  parseProject,
  realize,
  registerMethod,
  reoptimise,
  serializeProject,
} from '../../../engine/index.js';
import { realizeWith, StageCache } from '../../../engine/entries/filter.js';
import { RESONATOR, resonatorSection } from '../../support/resonator.js';

const removers = [];
const register = (id, method) => removers.push(registerMethod(id, method));
afterEach(() => removers.splice(0).forEach((remove) => remove()));

function refusal(work) {
  try {
    work();
  } catch ({ name, field, message }) {
    return { name, field, message };
  }
  throw new Error('It was not refused.');
}

describe('a method with parameters', () => {
  const resonator = (h1, rest?) => {
    register('resonator', RESONATOR);
    return createDesign({ fs: 8000, h1: { method: 'resonator', ...h1 }, ...rest });
  };

  it('gets its defaults written into the design, and builds what the method gives', () => {
    const design = resonator({ centre: 2000 });
    const h1 = { centre: 2000, poleRadius: 0.9, shape: 'bandpass', invert: false };
    expect(design.h1).toEqual({ method: 'resonator', ...h1 });
    const filter = realize(design);
    expect(filter.sections).toEqual([resonatorSection(h1, 8000)]);
    expect([filter.order, filter.stable, filter.warnings]).toEqual([2, true, []]);
    const impulse = createProcessor(filter).process(Float64Array.of(1, 0, 0));
    [0.095, 0, -0.095 * 1.81].forEach((value, n) => expect(impulse[n]).toBeCloseTo(value, 14));
  });

  it('takes a default frequency that fits a low sample rate', () => {
    expect(resonator({}, { fs: 80 }).h1.centre).toBe(10);
  });

  it.each([
    [{ centre: 4000 }, 'h1.centre', /Centre must lie .* half the sample rate \(4 kHz\)/],
    [{ centre: NaN }, 'h1.centre', /must be a number/],
    [{ poleRadius: 1 }, 'h1.poleRadius', /pole radius must be a number from 0 to 0.9999/],
    [{ shape: 'round' }, 'h1.shape', /one of bandpass, all-pole/],
    [{ invert: 1 }, 'h1.invert', /true or false/],
    [{ radius: 0.5 }, 'h1.radius', /no setting h1.radius/],
    [{ bands: [] }, 'h1.bands', /no setting h1.bands/],
    [{ poleRadius: 0, shape: 'all-pole' }, 'h1.poleRadius', /radius must be above 0/],
  ])('refuses %o on its field', (h1, field, message) => {
    expect(refusal(() => resonator(h1))).toEqual({
      name: 'DesignError',
      field,
      message: expect.stringMatching(message),
    });
  });

  it('goes through a project file and through every export', () => {
    const design = resonator({ invert: true }, { implementation: { arithmetic: 'single' } });
    expect(parseProject(serializeProject(design))).toEqual(design);
    for (const target of ['c', 'cmsis', 'python', 'matlab', 'scilab', 'javascript']) {
      const { files } = generateCode(realize(design), target);
      const carrier = files.find(({ text }) => text.includes('passband|'));
      expect(carrier.text, target).toContain('Resonator');
      expect(parseProject(carrier.text), target).toEqual(design);
    }
  });

  it('works with the word-length search and with re-optimising', () => {
    const design = resonator({});
    expect(findShortestWordLength(design).shortest.design.h1).toEqual(design.h1);
    expect(reoptimise(design).h1.poles).toHaveLength(2);
  });

  it('is not taken from a cache after it has been replaced', () => {
    const [design, cache] = [resonator({}), new StageCache()];
    realizeWith(design, cache);
    const sections = [{ b: [0.5, 0.5], a: [1] }];
    register('resonator', { ...RESONATOR, design: () => ({ sections }) });
    expect(realizeWith(design, cache).sections).toEqual(sections);
  });

  it('is refused by name once it has been removed', () => {
    const design = resonator({});
    const text = serializeProject(design);
    removers.pop()();
    expect(refusal(() => parseProject(text)).message).toMatch(/one of butterworth.*"resonator"/);
    expect(refusal(() => realize(design))).toMatchObject({ field: 'h1.method' });
  });
});

describe('what a method returns', () => {
  const build = (design) => {
    register('odd', { ...RESONATOR, label: 'Odd', design });
    return realize(createDesign({ h1: { method: 'odd' } }));
  };

  it('is normalised, copied and measured', () => {
    const b = Float64Array.of(2, 4);
    const filter = build(() => ({ sections: [{ b, a: [2, -3] }] }));
    expect(filter.sections).toEqual([{ b: [1, 2], a: [1, -1.5] }]);
    expect([filter.stable, filter.warnings[0].code]).toEqual([false, 'unstable']);
  });

  it('may carry warnings', () => {
    const warnings = [{ code: 'acme', message: 'Rather wide.' }];
    expect(build(() => ({ sections: [{ b: [1] }], warnings })).warnings).toEqual(warnings);
  });

  it.each([
    [() => undefined, /sections is missing/],
    [() => ({ sections: [{ b: [NaN] }] }), /must be a number/],
    [() => ({ sections: [{ b: [1], a: [0, 1] }] }), /a\[0\] must not be 0/],
    [() => ({ sections: [{ b: [0] }] }), /overflow or vanish/],
    [(values) => values.missing.field, /Odd failed. TypeError/],
  ])('is refused with the cause when it is no filter (%#)', (design, message) => {
    expect(refusal(() => build(design))).toMatchObject({
      name: 'DesignError',
      message: expect.stringMatching(message),
    });
  });
});

describe('a method that designs from bands', () => {
  const BOXCAR = {
    label: 'Boxcar',
    group: 'Acme',
    tradeOff: 'No multiplies, and a poor stopband.',
    family: 'FIR',
    fromBands: {
      responses: ['lowpass'],
      orders: () => ({ step: 1, highest: 50 }),
      parameters: { level: { type: 'number', label: 'Level', min: 0, max: 2, default: 1 } },
      design({ order, level }) {
        const length = order === 'auto' ? 4 : order + 1;
        return { sections: [{ b: Array(length).fill(level / length), a: [1] }] };
      },
    },
  };

  it('is measured against them', () => {
    register('boxcar', BOXCAR);
    const bands = [
      { from: 0, to: 1, ripple: 1 },
      { from: 25, to: 50, attenuation: 20 },
    ];
    const { compliance, design } = realize({ fs: 100, h1: { method: 'boxcar', bands } });
    expect(design.implementation.structure).toBe('transposed');
    // The first side lobe of four equal taps peaks at 2/(3·√6).
    expect(compliance.bands[1].achieved).toBeCloseTo(-20 * Math.log10(2 / (3 * Math.sqrt(6))), 6);
    expect(compliance.bands.map(({ met }) => met)).toEqual([true, false]);
  });

  it('refuses what it cannot make', () => {
    register('boxcar', BOXCAR);
    const fieldOf = (h1) => refusal(() => createDesign({ h1: { method: 'boxcar', ...h1 } })).field;
    expect([{ response: 'highpass' }, { order: 51 }, { level: 3 }].map(fieldOf)).toEqual([
      'h1.response',
      'h1.order',
      'h1.level',
    ]);
  });

  it.each([
    ['boxcar', 'Boxcar makes lowpass.'],
    ['elliptic', 'IIR methods make lowpass, highpass, bandpass, bandstop.'],
  ])('names the responses that %s makes', (method, ending) => {
    register('boxcar', BOXCAR);
    expect(refusal(() => createDesign({ h1: { method, response: 'hilbert' } })).message).toBe(
      `A hilbert filter needs the equiripple method. ${ending}`,
    );
  });
});

it.each([
  ['Acme Comb', RESONATOR, /lower case/],
  ['elliptic', RESONATOR, /built-in/],
  ['roots', RESONATOR, /built-in/],
  ['acme', undefined, /needs a label/],
  ['acme', { ...RESONATOR, design: undefined }, /design\(values/],
  ['acme', { ...RESONATOR, parameters: { fs: RESONATOR.parameters.centre } }, /named "fs"/],
  ['acme', { ...RESONATOR, parameters: { q: { label: 'Q', default: 1 } } }, /a type/],
  [
    'acme',
    { ...RESONATOR, parameters: { q: { ...RESONATOR.parameters.poleRadius, default: 2 } } },
    /default of "q" must be a number from 0/,
  ],
])('refuses to register a faulty method (%#)', (id, method, message) => {
  expect(() => registerMethod(id, method)).toThrow(message);
});
