import { weighting } from './weighting.js';

export const FITTED_METHODS = { weighting };
