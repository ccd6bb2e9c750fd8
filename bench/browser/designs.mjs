export const FS = 48_000;

const lowpass = (method, order, [pass, stop], attenuation) => ({
  fs: FS,
  h1: {
    method,
    response: 'lowpass',
    order,
    bands: [
      { from: 0, to: pass, ripple: 0.1 },
      { from: stop, to: FS / 2, attenuation },
    ],
  },
});

/** The transition narrows with the order, so that each filter just about meets its bands. */
export const fir = (order) => lowpass('equiripple', order, [8000, 8000 + (3.6 * FS) / order], 80);

export const iir = (order) => lowpass('chebyshev2', order, [8000, 8000 + 1e6 / order ** 2], 80);

/** Only a band filter reaches order 200. */
export const bandpassIir = (order) => ({
  fs: FS,
  h1: {
    method: 'chebyshev2',
    response: 'bandpass',
    order,
    bands: [
      { from: 0, to: 3900, attenuation: 80 },
      { from: 4000, to: 8000, ripple: 0.1 },
      { from: 8100, to: FS / 2, attenuation: 80 },
    ],
  },
});
