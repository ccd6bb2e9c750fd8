export const FITTED_METHODS = {};
