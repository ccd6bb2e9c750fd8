import fc from 'fast-check';
import { expect, it } from 'vitest';
import { indexLinesSteps } from '../../../engine/formats/text/line-index.js';
import { previewFormat, previewRows } from '../../../engine/formats/tables/preview-rows.js';
import { runSteps } from '../../../engine/math/run-steps.js';
import { tidyColumnSteps } from '../../../engine/formats/tables/tidy-column.js';

const ENCODERS = {
  'utf-8': (text) => Buffer.from(text),
  'utf-16le': (text) => Buffer.from(text, 'utf16le'),
  'utf-16be': (text) => Buffer.from(text, 'utf16le').swap16(),
};

it('shows any line through the index, whatever the encoding and the line ends', () => {
  const cases = fc.record({
    encoding: fc.constantFrom(...Object.keys(ENCODERS)),
    end: fc.constantFrom('\n', '\r\n', '\r'),
    isClosed: fc.boolean(),
    fromLine: fc.oneof(fc.integer({ min: 1, max: 2999 }), fc.constantFrom(1024, 1044, 2068)),
  });
  fc.assert(
    fc.property(cases, ({ encoding, end, isClosed, fromLine }) => {
      // Each line holds its own number. In UTF-16, Ċ and ഊ have the bytes of line ends.
      const text = Array.from({ length: 3000 }, (_, n) => `${n + 1};Ċഊ`).join(end);
      const bytes = ENCODERS[encoding](isClosed ? text + end : text);
      const index = runSteps(indexLinesSteps({ bytes, encoding }));
      expect(index.lineCount).toBe(3000);
      expect(
        previewRows(bytes, { fromLine, count: 2, index }, { encoding, delimiter: ';' }),
      ).toEqual([fromLine, fromLine + 1].map((line) => ({ line, cells: [String(line), 'Ċഊ'] })));
    }),
    { seed: 6, numRuns: 40 },
  );
});

it('has a preview format for text without numbers, and none for a binary file', () => {
  expect(previewFormat(Buffer.from('just\nwords\n'), {})?.encoding).toBe('utf-8');
  expect(previewFormat(Uint8Array.of(1, 2, 3, 4, 5), {})).toBeUndefined();
});

it('removes the mean of the valid rows from both parts, then scales', () => {
  const column = { name: 'z', re: Float64Array.of(1, NaN, 5), im: Float64Array.of(10, 0, 30) };
  const tidy = (removeInvalid) => {
    const { re, im } = runSteps(
      tidyColumnSteps(column, { removeInvalid, removeMean: true, scale: -2 }),
    );
    return [[...re], [im[0], im.at(-1)]];
  };
  expect(tidy(true)).toEqual([
    [4, -4],
    [20, -20],
  ]);
  expect(tidy(false)).toEqual([
    [4, NaN, -4],
    [20, -20],
  ]);
});

it('keeps a small signal on a large offset', () => {
  const re = Float64Array.from({ length: 200_000 }, (_, n) => 1e12 + (n % 2 ? 0.125 : 0.375));
  const tidying = { removeInvalid: false, removeMean: true, scale: 1 };
  const tidied = runSteps(tidyColumnSteps({ name: 'u', re }, tidying));
  expect(new Set(tidied.re)).toEqual(new Set([0.125, -0.125]));
});
