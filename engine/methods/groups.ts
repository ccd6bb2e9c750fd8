/** The headings of the method picker. */
export const GROUPS = {
  bands: 'Pass and stop bands',
};
