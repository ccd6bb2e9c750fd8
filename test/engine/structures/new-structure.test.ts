import { describe, expect, it } from 'vitest';
import { CATALOGUE } from '../../../engine/codegen/catalogue.js';
import { quantiseCascade } from '../../../engine/fixed/quantise-cascade.js';
import { generateCode, realize } from '../../../engine/index.js';
import { addCopyOf } from '../../support/extra-structure.js';
import { fromSections } from '../../support/user-filter.js';

const FILTERS = [
  ['a biquad', 'df1', [{ b: [0.2, 0.3, 0.2], a: [1, -0.5, 0.3] }]],
  ['a long IIR section', 'df2t', [{ b: [0.2, 0.3, 0.2, 0.1], a: [1, -0.5, 0.3, 0.1] }]],
  ['an FIR', 'direct', [{ b: [0.1, 0.2, 0.3, 0.2, 0.1] }]],
];

/** The documentation computes nothing, so it can describe any structure. */
const COMPUTING_TARGETS = Object.keys(CATALOGUE).filter((id) => id !== 'documentation');

describe.each(FILTERS)('%s in a structure that no export has', (_, structure, sections) => {
  describe.each(['double', 'single', 'fixed'])('in %s', (arithmetic) => {
    const original = fromSections(sections, { structure, arithmetic });

    it.each(COMPUTING_TARGETS)('gets an issue and no files from %s', (target) => {
      const { files, issues } = generateCode(addCopyOf(structure)(original), target);
      expect(files).toEqual([]);
      expect(issues).not.toEqual([]);
      // Where the structure is all that the target lacks, it is named, and one fix gives code.
      if (generateCode(original, target).files.length === 0) return;
      expect(issues[0].message).toMatch(/has no Copied Form\.$/);
      expect(generateCode(realize(issues[0].fix.design), target).files).not.toEqual([]);
    });

    it('is documented under its own name', () => {
      const { files } = generateCode(addCopyOf(structure)(original), 'documentation');
      expect(files[0].text).toMatch(/Structure +Copied Form/);
    });
  });
});

it('refuses fixed point for a structure that does not support it', () => {
  const { design } = fromSections(FILTERS[0][2], { structure: 'df1', arithmetic: 'fixed' });
  const { implementation } = addCopyOf('df1', { supportsFixedPoint: false })(design);
  expect(() => quantiseCascade(FILTERS[0][2], implementation)).toThrow(
    /Copied Form runs only in floating point/,
  );
});
