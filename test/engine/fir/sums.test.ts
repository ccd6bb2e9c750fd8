import { afterEach, expect, it, vi } from 'vitest';
import { createDesign, realize } from '../../../engine/index.js';
import { loadWasmKernels } from '../../../engine/math/simd/kernels.js';

const pass = (from, to) => ({ from, to, ripple: 0.1 });
const stop = (from, to) => ({ from, to, attenuation: 70 });
const DESIGNS = [
  { response: 'lowpass', order: 200, bands: [pass(0, 0.1), stop(0.12, 0.5)] },
  { response: 'lowpass', order: 'auto', bands: [pass(0, 0.3), stop(0.31, 0.5)] },
  { response: 'bandpass', order: 151, bands: [stop(0, 0.1), pass(0.13, 0.3), stop(0.33, 0.5)] },
  { response: 'hilbert', order: 98, bands: [pass(0.02, 0.48)] },
].map((h1) => ({ fs: 1, h1: { method: 'equiripple', ...h1 } }));

afterEach(() => vi.unstubAllGlobals());

it('designs the same taps with and without WebAssembly', async () => {
  const memory = new Uint8Array(loadWasmKernels().memory.buffer);
  expect(memory.some(Boolean)).toBe(false);
  const expected = DESIGNS.map((design) => realize(createDesign(design)).sections);
  expect(memory.some(Boolean), 'the machine was used').toBe(true);

  vi.resetModules();
  vi.stubGlobal('WebAssembly', undefined);
  const plain = await import('../../../engine/index.js');
  expect(DESIGNS.map((design) => plain.realize(plain.createDesign(design)).sections)).toEqual(
    expected,
  );
});
