import { expect, it } from 'vitest';
import { findShortestWordLength } from '../../../../engine/analysis/quantisation/find-shortest-word-length.js';
import { recommendWordLength } from '../../../../engine/analysis/quantisation/recommend-word-length.js';
import { conform } from '../../../../engine/editing/restrictions.js';
import { headroomWarnings } from '../../../../engine/fixed/headroom.js';
import { createDesign, realize } from '../../../../engine/index.js';
import { build, specify } from '../../../support/specifications.js';

const lowpass = specify('elliptic', 'lowpass', [40, 55], 0.5, 60, { fs: 360 }).h1;
const notch = { method: 'notch', frequency: 20, bandwidth: 2, harmonics: 1 };
const chain = (stages, rest) => createDesign({ fs: 360, h1: { method: 'chain', stages }, ...rest });

it('finds the same words for a stage in a chain as for that stage alone', () => {
  const alone = createDesign({ fs: 360, h1: { ...lowpass, spendSlack: true } });
  const wrapped = chain([{ ...notch, enabled: false }, alone.h1]);
  const wordsOf = (design) => [
    findShortestWordLength(design).shortest.wordLength,
    recommendWordLength(realize(design)),
  ];
  expect(wordsOf(wrapped)).toEqual(wordsOf(alone));
});

it('holds the bands of a stage whose passband another stage notches', () => {
  const { criterion, shortest } = findShortestWordLength(chain([lowpass, notch]));
  expect(criterion).toBe('bands');
  expect(realize(shortest.design).chain[0].compliance.met).toBe(true);
  expect(shortest.design.h1.stages[0].spendSlack).toBe(true);
  expect(shortest.wordLength).toBeLessThanOrEqual(16);
});

it("spends each stage's slack for a page that holds the word length", () => {
  const design = conform(chain([lowpass, notch, lowpass]), { wordLength: 16 });
  expect(build(design).compliance.met).toBe(true);
});

it.each([16, 32])('warns of a boost that a later stage takes back, at %d bits', (wordLength) => {
  const peak = (gain) => ({ method: 'biquad', type: 'peaking', frequency: 50, q: 1, gain });
  const warningsOf = (stages) => {
    const filter = realize(chain(stages, { implementation: { arithmetic: 'fixed', wordLength } }));
    return headroomWarnings(filter.design, filter.stages.h1).map(({ message }) => message);
  };
  expect(warningsOf([peak(6), peak(-6)])).toEqual([
    expect.stringMatching(/after section 1 reaches (6|5\.9).* 0\.5 of full scale/),
  ]);
  expect(warningsOf([peak(-6), peak(6)])).toEqual([]);
});
