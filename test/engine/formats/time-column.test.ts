import { expect, it } from 'vitest';
import { firstSignalColumn } from '../../../engine/formats/tables/time-column.js';
import { readText } from './read-text.js';

// Each time column is printed from a known rate, which is the expected value.
const range = (length) => [...Array(length).keys()];
const table = (header, times) =>
  readText([header, ...times.map((time) => `${time},7.5`)].join('\n'));

const PRINTERS = {
  'six decimals': (time) => time.toFixed(6),
  'six digits': (time) => time.toPrecision(6),
  'single precision': (time) => Math.fround(time),
  'every digit': (time) => time,
};

for (const [name, print] of Object.entries(PRINTERS)) {
  it.each([0.5, 100 / 3, 128, 250, 256, 360, 1024, 11_025, 44_100, 48_000])(
    `gives exactly %d Hz from ${name}`,
    (rate) => {
      const times = range(3000).map((row) => print((row - 100) / rate));
      const { sampleRate, warnings } = table('time (s),U', times);
      expect(sampleRate).toBeCloseTo(rate, Number.isInteger(rate) ? 300 : 12);
      expect(warnings).toEqual([]);
    },
  );
}

it.each([2, 3, 10, 100])('gives 360 Hz from %d rows', (length) => {
  const times = range(length).map((row) => (row / 360).toFixed(6));
  expect(table('t,U', times)).toMatchObject({ sampleRate: 360, warnings: [] });
});

it('does not round a rate further than the digits allow', () => {
  const times = range(5000).map((row) => (row / 359.98).toFixed(6));
  expect(table('t,U', times).sampleRate).toBe(359.98);
});

it.each([
  [3, []],
  [2, [2]],
])('gives 360 Hz from %d decimals', (decimals, warned) => {
  const times = range(5000).map((row) => (row / 360).toFixed(decimals));
  expect(table('t,U', times)).toMatchObject({ sampleRate: 360, warned });
});

it.each([
  [1000, 3],
  [500, 3],
  [360, 3],
  [360, 6],
])('names a lost and a repeated row at %d Hz with %d decimals', (rate, decimals) => {
  const times = range(5000).map((row) => (row / rate).toFixed(decimals));
  expect(table('t,U', times.toSpliced(700, 1))).toMatchObject({ sampleRate: rate, warned: [702] });
  const repeated = times.toSpliced(700, 0, times[699]);
  expect(table('t,U', repeated)).toMatchObject({ sampleRate: rate, warned: [702] });
});

it('warns when a few rough times leave the rate open', () => {
  expect(table('t,U', [0, 0.003, 0.006, 0.008]).said).toMatch(/too roughly/);
});

it('warns of rows lost at regular intervals', () => {
  const times = range(1000).filter((row) => row % 10 !== 9);
  expect(table('time (ms),U', times).warnings).not.toEqual([]);
});

it('warns once of jitter', () => {
  const times = range(1000).map((row) => (row / 100 + 0.001 * Math.sin(row)).toFixed(6));
  const { sampleRate, warnings, said } = table('t,U', times);
  expect([sampleRate, warnings.length]).toEqual([100, 1]);
  expect(said).toMatch(/wanders/);
});

it('gives no rate when time runs backwards', () => {
  expect(table('time,U', [3, 2, 1])).toMatchObject({ timeColumn: 0, warned: [2] });
  expect(table('time,U', [3, 2, 1]).sampleRate).toBeUndefined();
});

it.each([
  ['time (ms)', 500],
  ['t [µs]', 5e5],
  ['t/ms', 500],
  ['timeMs', 500],
  ['timestamp_us', 5e5],
  ['Zeit in ns', 5e8],
  ['millis', 500],
  ['Elapsed (min)', 1 / 120],
  ['Frequency (Hz)', undefined],
  ['speed (m/s)', undefined],
  ['T (°C)', undefined],
  ['time (samples)', undefined],
  ['index', undefined],
])('takes the unit from "%s"', (name, rate) => {
  const { sampleRate, warnings } = table(`${name},U`, [0, 2, 4, 6]);
  expect([sampleRate, warnings]).toEqual([rate, []]);
});

it('says when it assumed seconds', () => {
  expect(table('time,U', [0, 10, 20])).toMatchObject({ sampleRate: 0.1, warned: [2] });
  expect(table('', [0, 0.1, 0.2])).toMatchObject({ sampleRate: 10, warned: [2] });
  expect(table('time (fortnights),U', [0, 1, 2]).warned).toEqual([2]);
});

it('takes neither an index nor a signal for time', () => {
  expect(table('', [0, 1, 2, 3]).timeColumn).toBeUndefined();
  expect(table('', [0.1, 0.5, 0.6, 1.9]).timeColumn).toBeUndefined();
  expect(table('T,U', [20.1, 20.3, 20.4, 20.9]).timeColumn).toBeUndefined();
  const indexed = readText('n,time (s),U\n1,0,5\n2,0.5,3\n3,1,4');
  expect([indexed.timeColumn, indexed.sampleRate, firstSignalColumn(indexed)]).toEqual([1, 2, 2]);
});

it.each([
  [['23:59:59.5', '00:00:00.0', '00:00:00.5'], 2],
  [['59:59.50', '59:59.75'], 4],
  [['11:59:59 AM', '12:00:00 PM', '12:00:01 PM'], 1],
  [['2024-02-29T23:59:59.999999Z', '2024-03-01T00:00:00Z', '2024-03-01T00:00:00.000001Z'], 1e6],
  [['2024-03-31 01:59:59+01:00', '2024-03-31 03:00:00+02:00'], 1],
  [['31.12.2023 23:59:58', '01.01.2024 00:00:00'], 0.5],
  [['1/31/2024 23:59:59', '2/1/2024 0:00:00'], 1],
  [[1700000000.001, 1700000000.002, 1700000000.003], 1000],
  [[1700000000000, 1700000000004, 1700000000008], 250],
])('reads the timestamps %j', (times, sampleRate) => {
  expect(table('timestamp,U', times)).toMatchObject({ sampleRate, timeColumn: 0, warnings: [] });
});

it('prefers the clock to the date beside it', () => {
  const text = 'Date;Time;U\n01.02.2024;10:00:00,0;1,5\n01.02.2024;10:00:00,5;2';
  expect(readText(text)).toMatchObject({ timeColumn: 1, sampleRate: 2, warnings: [] });
});

it('says when the order of day and month is a guess', () => {
  expect(table('date,U', ['01/02/2024', '02/02/2024']).said).toMatch(/day or the month first/);
});

it.each([
  ['# fs = 48 kHz', 48_000],
  ['# Sample rate: 360Hz', 360],
  ['Sampling frequency (kHz),2.5', 2500],
  ['Sample Interval,4e-6', 250_000],
  ['// dt = 2 ms', 500],
  ['# Sample rate: 44,100', undefined],
])('takes the rate from "%s"', (line, rate) => {
  const { sampleRate, values } = readText(`${line}\nU\n1.5\n2.5\n0.5`);
  expect([sampleRate, values]).toEqual([rate, [[1.5, 2.5, 0.5]]]);
});

it('warns when the heading and the time column disagree', () => {
  expect(table('# fs=100\nt,U', [0, 0.5, 1])).toMatchObject({ sampleRate: 2, warned: [1] });
});

it.each([',time,x', '"","t","x"'])('finds the time beside the row labels of %s', (heading) => {
  const rows = [0, 1, 2, 3, 4].map((row) => `${row},${row / 100},7`);
  expect(readText([heading, ...rows].join('\n'))).toMatchObject({ timeColumn: 1, sampleRate: 100 });
});
