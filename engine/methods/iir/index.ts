import { butterworth, chebyshev1, chebyshev2, elliptic } from './classical.js';

export const IIR_METHODS = { butterworth, chebyshev1, chebyshev2, elliptic };
