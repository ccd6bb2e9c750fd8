import fc from 'fast-check';
import { expect, it } from 'vitest';
import { csvPieces } from '../../../engine/formats/tables/write-csv.js';
import { readText } from './read-text.js';

const writeCsv = (columns, options?) => [...csvPieces(columns, options)].join('');

it('writes notes, names, time and samples', () => {
  const columns = [{ name: 'a, b', re: [1.5, NaN, -1], im: [-2, 0, 3] }];
  expect(writeCsv(columns, { headerText: 'one\r\ntwo', sampleRate: 4 })).toBe(
    '# one\n# two\ntime (s),"a, b"\n0,1.5-2j\n0.25,NaN\n0.5,(-1+3j)\n',
  );
});

it('writes numbers that read back identical, whatever the names and notes', () => {
  const number = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.integer({ min: -9999, max: 9999 }).map((value) => value / 1000),
    fc.nat(999),
  );
  const rows = fc.array(fc.tuple(number, number), { minLength: 1, maxLength: 6 });
  const mark = fc.constantFrom('.', ',');
  const property = fc.property(
    rows,
    fc.string(),
    fc.string(),
    mark,
    fc.nat(2),
    (pairs, name, headerText, decimalMark, shape) => {
      const [re, im] = [0, 1].map((part) => Float64Array.from(pairs, (pair) => pair[part]));
      const columns = [[{ re }], [{ re, im }], [{ re }, { re: im }]][shape];
      const text = writeCsv(
        columns.map((column) => ({ ...column, name })),
        { headerText, decimalMark },
      );
      expect(readText(text).columns).toMatchObject(columns);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

it('keeps the sample rate', () => {
  const text = writeCsv([{ name: 'U', re: new Float64Array(25_000) }], { sampleRate: 44_100 });
  expect(readText(text)).toMatchObject({ sampleRate: 44_100, warnings: [] });
  expect(readText(text).values[1]).toHaveLength(25_000);
});

it.each(['=1+1', '+A1', '-A1', '@SUM(A1)', '\t=1', 'a,=1', 'a;"=1"', 'a\r=1', 'a",=1'])(
  'starts no cell with a formula sign, however %j is divided',
  (text) => {
    const cells = writeCsv([{ name: text, re: [1] }], { headerText: text }).split(/[,;\t\r\n]/);
    expect(cells.filter((cell) => /^[\s"]*[-=+@]/.test(cell))).toEqual([]);
  },
);
