/** Attributes of `<design-context>` for the designs that the stories share. */

export const MAINS_HUM = {
  fs: '360',
  method: 'elliptic',
  response: 'lowpass',
  pass: '40',
  stop: '55',
  ripple: '0.5',
  attenuation: '60',
};

export const TELEPHONE_BAND = {
  fs: '16k',
  method: 'chebyshev1',
  response: 'bandpass',
  pass: '300 3400',
  stop: '150 4200',
  ripple: '1',
  attenuation: '40',
};

export const LINEAR_PHASE = { ...MAINS_HUM, method: 'equiripple' };

export const BY_CUTOFF = { fs: '1k', method: 'butterworth', order: '2', cutoff: '10' };

export const PEAKING_EQ = { method: 'biquad', type: 'peaking', frequency: '4k', gain: '6' };

export const FITTED_CURVE = { method: 'curve', order: '4' };

export const ORDER_TOO_LOW = { ...MAINS_HUM, order: '3' };

export const REFUSED = { ...MAINS_HUM, ripple: '-5' };

export const FIXED_POINT = { ...MAINS_HUM, 'word-length': '16' };

export const WORD_TOO_SHORT = { ...MAINS_HUM, 'word-length': '8' };
