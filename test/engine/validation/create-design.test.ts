import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { RESPONSES } from '../../../engine/design/types.js';
import { createDesign, DesignError, realize } from '../../../engine/index.js';
import { errorOf, specify } from '../../support/specifications.js';

const lowpass = (edges, ripple = 1, attenuation = 60, options) =>
  specify('elliptic', 'lowpass', edges, ripple, attenuation, options);
const bandpass = (edges, options) => specify('butterworth', 'bandpass', edges, 1, 60, options);
const withBands = (bands, rest) => ({ fs: 1, h1: { bands, ...rest } });

describe('createDesign', () => {
  it('fills in every default', () => {
    const { fs, h1 } = lowpass([40, 55], 0.5, 60, { fs: 360 });
    expect(createDesign({ fs, h1 })).toStrictEqual({
      version: 1,
      fs: 360,
      h1: { ...h1, order: 'auto' },
      h2: null,
      allpass: { enabled: true, sections: [] },
      implementation: {
        arithmetic: 'double',
        structure: 'df2t',
        biquads: true,
        wordLength: 16,
        fractionLength: 15,
        accumulatorLength: 40,
        overflow: 'saturate',
        rounding: 'floor',
        scaling: 'none',
      },
      notes: '',
    });
  });

  it('fits defaults to what was given', () => {
    const { implementation, h1 } = createDesign({
      h1: { response: 'hilbert' },
      implementation: { wordLength: 24 },
    });
    expect(h1.method).toBe('equiripple');
    expect(implementation).toMatchObject({
      structure: 'transposed',
      fractionLength: 23,
      accumulatorLength: 64,
    });
    const { bands } = bandpass([0.1, 0.2, 0.3, 0.4]).h1;
    expect(createDesign(withBands(bands)).h1.response).toBe('bandpass');
  });

  it.each(RESPONSES)('has default bands that a %s filter meets', (response) => {
    expect(realize(createDesign({ fs: 360, h1: { response } })).compliance.met).toBe(true);
  });

  it('returns a frozen copy that survives JSON', () => {
    const given = { h1: { method: 'coefficients', sections: [{ b: Float64Array.of(1, -0) }] } };
    const design = createDesign(given);
    expect(JSON.parse(JSON.stringify(design))).toStrictEqual(design);
    expect(design.h1.sections).toEqual([{ b: [1, 0], a: [1] }]);
    expect(() => design.h1.sections[0].b.push(1)).toThrow(TypeError);
    expect(Object.isFrozen(given.h1)).toBe(false);
  });

  it.each([
    [lowpass([0.1, 0.2], -5), 'h1.bands[0].ripple', /ripple must be a number from.*not -5/],
    [lowpass([0.1, 0.2], 3, 2), 'h1.bands[1].attenuation', /attenuation above 3 dB/],
    [lowpass([0, 0.2]), 'h1.bands[0].to', /no width/],
    [lowpass([0.1, 0.5]), 'h1.bands[1].from', /below half the sample rate/],
    [lowpass([0.2, 0.1]), 'h1.bands[1].from', /above 200 mHz/],
    [lowpass([0.2, 0.2]), 'h1.bands[1].from', /transition/],
    [lowpass([NaN, 0.2]), 'h1.bands[0].to', /upper edge must be a number/],
    [lowpass([0.1, 0.2], 1, Infinity), 'h1.bands[1].attenuation', /to 400 dB/],
    [lowpass([0.1, 0.2], 1, 60, { order: 101 }), 'h1.order', /at most 100/],
    [lowpass([0.1, 0.2], 1, 60, { order: 2.5 }), 'h1.order', /whole number/],
    [lowpass([0.1, 0.2], 1, 60, { order: '4' }), 'h1.order', /"auto" or a whole number/],
    [bandpass([0.1, 0.2, 0.2, 0.4]), 'h1.bands[1].to', /no width/],
    [bandpass([0.1, 0.2, 0.3, 0.4], { order: 5 }), 'h1.order', /even/],
    [
      withBands(lowpass([0.1, 0.2]).h1.bands, { response: 'highpass' }),
      'h1.bands',
      /a stopband, then/,
    ],
    [withBands([{ from: 0, to: 0.1 }]), 'h1.bands[0].ripple', /either a ripple/],
    [withBands([{ to: 0.1, ripple: 1 }]), 'h1.bands[0].from', /missing/],
    [withBands([{ from: 0, to: 0.1, attenuation: 9 }]), 'h1.bands', /One passband/],
    [
      withBands([{ from: 0, to: 0.1, ripple: 1 }], { response: 'integrator' }),
      'h1.bands[0].from',
      /infinite/,
    ],
    [withBands(new Array(1e7)), 'h1.bands', /1 to 32/],
    [{ h1: { method: 'butterworth', response: 'hilbert' } }, 'h1.response', /equiripple/],
    [{ h1: { method: 'legendre' } }, 'h1.method', /one of butterworth/],
    [{ h1: { oder: 4 } }, 'h1.oder', /no setting.*order/],
    [
      { h1: { method: 'coefficients', sections: [{ b: [1], a: [0, 1] }] } },
      'h1.sections[0].a',
      /a\[0\]/,
    ],
    [{ fs: 0 }, 'fs', /sample rate/],
    [{ fs: '48000' }, 'fs', /must be a number/],
    [{ version: 2 }, 'version', /must be 1/],
    [
      { allpass: { sections: [{ frequency: 1, radius: 1 }] } },
      'allpass.sections[0].radius',
      /less than 1/,
    ],
    [{ implementation: { fractionLength: 16 } }, 'implementation.fractionLength', /at most 15/],
    [null, '', /A design must be an object/],
  ])('refuses bad input %#, naming the field and the change', (partial, field, message) => {
    const error = errorOf(() => createDesign(partial));
    expect(error).toBeInstanceOf(DesignError);
    expect(error.field).toBe(field);
    expect(error.message).toMatch(message);
  });

  it('answers any value in any field with a filter or a DesignError (seeded)', () => {
    const paths = [
      'fs',
      'h1',
      'h1.order',
      'h1.bands',
      'h1.bands.0',
      'h1.bands.0.to',
      'h1.bands.0.gain',
      'h1.bands.1.attenuation',
      'h2',
      'allpass',
      'implementation',
      'notes',
    ];
    const value = fc.oneof(fc.anything({ withBigInt: true, withTypedArray: true }), fc.double());
    fc.assert(
      fc.property(fc.constantFrom(...paths), value, (path, replacement) => {
        const design = lowpass([0.1, 0.2]);
        const keys = path.split('.');
        keys.slice(0, -1).reduce((part, key) => part[key], design)[keys.at(-1)] = replacement;
        try {
          expect(
            realize(design)
              .sections.flatMap(({ b }) => b)
              .every(Number.isFinite),
          ).toBe(true);
        } catch (error) {
          if (!(error instanceof DesignError)) throw error;
        }
      }),
      { seed: 2, numRuns: 2000 },
    );
  });
});
