import { curve } from './curve.js';
import { weighting } from './weighting.js';

export const FITTED_METHODS = { weighting, curve };
