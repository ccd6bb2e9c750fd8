import { expect, it } from 'vitest';
import { changeSampleRate } from '../../../engine/editing/specification/sample-rate.js';
import { createDesign, parseProject, realize, serializeProject } from '../../../engine/index.js';

it('is absent until it is given, then has every default, and reloads exactly', () => {
  expect(createDesign()).not.toHaveProperty('analyser');
  const design = createDesign({
    analyser: { chain: { gain: 2 }, generator: { sources: ['sweep'] } },
  });
  expect(design.analyser.chain).toMatchObject({ gain: 2, h3: { kind: 'none' } });
  expect(design.analyser.transfer).toEqual({
    stimulus: 'noise',
    frames: 10,
    frameLength: 1500,
    window: 'hann',
  });
  expect(parseProject(serializeProject(design))).toEqual(design);
  expect(realize(design).sections).toEqual(realize(createDesign()).sections);
});

it.each([
  [{ chain: { gain: 11 } }, 'chain.gain', 'from 0.1 to 10, not 11'],
  [{ chain: { gain: 'auto' } }, 'chain.gain', 'a number'],
  [{ chain: { h3: { order: 1.5 } } }, 'chain.h3.order', 'whole number from 1 to 200'],
  [{ chain: { h3: { alpha: 1 } } }, 'chain.h3.alpha', '0.9999'],
  [{ run: { frameLength: 99 } }, 'run.frameLength', 'from 100 to 65536'],
  [{ generator: { sineA: { frequency: NaN } } }, 'generator.sineA.frequency', '"auto" or a number'],
  [{ generator: { sources: ['noise', 'noise'] } }, 'generator.sources', 'different ones'],
  [{ measure: { length: 10 } }, 'measure', 'odd length'],
  [{ colour: 1 }, 'colour', 'There is no setting'],
])('refuses %j by its field', (analyser, field, text) => {
  const error = {
    name: 'DesignError',
    field: `analyser.${field}`,
    message: expect.stringContaining(text),
  };
  expect(() => createDesign({ analyser })).toThrow(expect.objectContaining(error));
});

it('scales its frequencies with the sample rate, or keeps them', () => {
  const design = createDesign({
    analyser: { generator: { sineA: { frequency: 100 }, sweep: { from: 10 } } },
  });
  const after = (mode) => createDesign(changeSampleRate(design, 96_000, mode)).analyser;
  expect(after('keep')).toEqual(design.analyser);
  expect(after('scale').generator).toMatchObject({
    sineA: { frequency: 200 },
    sineB: { frequency: 'auto' },
    sweep: { from: 20, to: 'auto' },
  });
});
