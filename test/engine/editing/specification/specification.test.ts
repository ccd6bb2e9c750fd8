import { describe, expect, it } from 'vitest';
import { RESPONSES } from '../../../../engine/design/types.js';
import { changeMethod } from '../../../../engine/editing/specification/parameters.js';
import {
  changeBand,
  changeResponse,
  changeSpecification,
  resetSpecification,
} from '../../../../engine/editing/specification/specification.js';
import { createDesign } from '../../../../engine/index.js';
import { specify } from '../../../support/specifications.js';

const METHODS = ['butterworth', 'chebyshev1', 'chebyshev2', 'elliptic', 'equiripple'];
const design = (method, response, edges, rest = {}) =>
  createDesign(specify(method, response, edges, 1, 50, { fs: 360, ...rest }));
const lowpass = design('elliptic', 'lowpass', [40, 55]);

describe('changeResponse', () => {
  it('keeps the edges, levels and gain of a lowpass in a highpass', () => {
    expect(changeResponse(changeBand(lowpass, 0, { gain: 6 }), 'highpass').h1.bands).toEqual([
      { from: 0, to: 40, attenuation: 50 },
      { from: 55, to: 180, ripple: 1, gain: 6 },
    ]);
  });

  it('keeps the bands on the way to multiband and back', () => {
    const bandstop = changeBand(design('elliptic', 'bandstop', [40, 55, 65, 80]), 2, { ripple: 2 });
    const multiband = changeResponse(bandstop, 'multiband');
    expect(multiband.h1).toMatchObject({ method: 'equiripple', bands: bandstop.h1.bands });
    expect(changeResponse(multiband, 'bandstop').h1.bands).toEqual(bandstop.h1.bands);
    expect(changeMethod(multiband, 'elliptic')).toEqual(bandstop);
  });

  it('gives a valid design from every response to every response and method', () => {
    for (const first of RESPONSES) {
      const start = createDesign(changeResponse(lowpass, first));
      for (const next of RESPONSES) {
        expect(createDesign(changeResponse(start, next)).h1.response).toBe(next);
      }
      for (const method of METHODS) {
        expect(createDesign(changeMethod(start, method)).h1.method).toBe(method);
      }
    }
  });

  it('fits a manual IIR order to the response', () => {
    expect(changeResponse(changeSpecification(lowpass, { order: 5 }), 'bandpass').h1.order).toBe(6);
    const long = design('elliptic', 'bandpass', [40, 55, 65, 80], { order: 160 });
    expect(changeResponse(long, 'lowpass').h1.order).toBe(100);
  });
});

describe('changeMethod', () => {
  it('keeps a manual order only within its family, and translates the structure', () => {
    const manual = changeSpecification(lowpass, { order: 5 });
    expect(changeMethod(manual, 'butterworth').h1.order).toBe(5);
    expect(changeMethod(manual, 'equiripple')).toMatchObject({
      h1: { order: 'auto' },
      implementation: { structure: 'transposed' },
    });
  });

  it('turns every direct FIR into Direct Form I', () => {
    const fir = createDesign({
      h1: { method: 'equiripple' },
      implementation: { structure: 'df2' },
    });
    expect(changeMethod(fir, 'elliptic').implementation.structure).toBe('df1');
  });

  it('makes a lowpass of what an IIR method cannot make', () => {
    expect(changeMethod(changeResponse(lowpass, 'hilbert'), 'elliptic').h1.response).toBe(
      'lowpass',
    );
  });
});

describe('a user-defined H1', () => {
  const edited = createDesign({
    fs: 360,
    h1: { method: 'roots', gain: 2, specification: lowpass.h1 },
  });

  it('stays when a band changes', () => {
    const { h1 } = changeBand(edited, 0, { to: 30 });
    expect([h1.method, h1.gain, h1.specification.bands[0].to]).toEqual(['roots', 2, 30]);
  });

  it('returns to its own bands, and a blank one to the default ones', () => {
    expect(changeSpecification(edited, {})).toEqual(lowpass);
    expect(changeSpecification(createDesign({ h1: null }), {})).toEqual(createDesign());
  });
});

it('resets the rate and H1, and keeps the rest', () => {
  const kept = { notes: 'Mine', implementation: { arithmetic: 'single' } };
  const changed = createDesign({
    ...kept,
    fs: 96_000,
    h1: { response: 'hilbert' },
    allpass: { sections: [{ frequency: 40_000, radius: 0.5 }] },
  });
  const allpass = { sections: [{ frequency: 20_000, radius: 0.5 }] };
  expect(resetSpecification(changed)).toEqual(createDesign({ ...kept, allpass }));
});
