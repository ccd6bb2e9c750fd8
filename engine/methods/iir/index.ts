import { analog } from './analog.js';
import { bessel } from './bessel.js';
import { biquad } from './biquad.js';
import { butterworth, chebyshev1, chebyshev2, elliptic } from './classical.js';
import { exponential } from './exponential.js';
import { fractionalDelay } from './fractional-delay.js';
import { linkwitzRiley } from './linkwitz-riley.js';
import { notch } from './notch.js';

export const IIR_METHODS = {
  butterworth,
  chebyshev1,
  chebyshev2,
  elliptic,
  bessel,
  'linkwitz-riley': linkwitzRiley,
  biquad,
  notch,
  exponential,
  'fractional-delay': fractionalDelay,
  analog,
};
