import { describe, expect, it } from 'vitest';
import { DesignError } from '../../../engine/index.js';
import { faultOf, FROM_H, run, UNITY, valueOf } from './run.js';

describe('expressions', () => {
  // Octave gives the same for those that it can read.
  it.each([
    ['1 + 2 * 3 - 4 / 8', [6.5]],
    ['-2^2', [-4]],
    ['2^3^2', [64]],
    ['2^-1', [0.5]],
    ['2 * -3!', [-12]],
    ['2^3!', [64]],
    ['1 - 2 - 3', [-4]],
    ['2./{1, 4}', [2, 0.5]],
    ['2.^{1, 3} .* {1, .5}', [2, 4]],
    ['{.5, 1e-3, 5., 2E+2}', [0.5, 0.001, 5, 200]],
    ['{{1, 2}, {}, {3, {4}}}', [1, 2, 3, 4]],
    ['1:2+2', [1, 2, 3, 4]],
    ['7:-3:0', [7, 4, 1]],
    ['i * 2i', [-2]],
    ['{fs, Ts, fsunits, Twopi / pi}', [1000, 0.001, 1, 2]],
    ['i = 3; pi = i + 1; pi', [4]],
    ['v = {5, 6, 7, 8}; {v(1), v(3,0), v(1:2), v({3, 0})}', [6, 8, 6, 7, 8, 5]],
    [
      'A = zeros(2, 3); A(1,2) = eldef(5); A(:,0) = eldef({1, 2}); A(0,1:2) = 9; A',
      [1, 2, 9, 0, 9, 5],
    ],
    ['A = {1, 2} * transpose({1, 10}); {A(:,1), A(1,:)}', [10, 20, 2, 20]],
    ['a = {1, 2}; b = a; b(0) = 9; a', [1, 2]],
    ['sum = sum({1, 2}); sum({sum, 4})', [7]],
    ['__proto__ = 2; constructor = 3; __proto__ * constructor', [6]],
    ['length(getnum(firwin(4, 100, “hamming”, “lowpass”))) // a "comment"\n', [5]],
  ])('%s', (source, re) => {
    expect(valueOf(source)).toMatchObject({ re, im: undefined });
  });
});

describe('faults', () => {
  it.each([
    ['Main()\n  H = buter(1);', 2, 7, 'unknown function buter; did you mean butter?'],
    ['x = coss(2);', 1, 5, 'did you mean cos?'],
    ['x = log(2);', 1, 5, 'did you mean ln?'],
    ['width = 1;\r\nx = widht;', 2, 5, 'did you mean width?'],
    ['clearH1;', 1, 1, 'did you mean ClearH1?'],
    ['main()\nx = 1;', 1, 1, 'did you mean Main?'],
    ['interfce a = {0, 1, 1, 0};', 1, 1, 'did you mean interface?'],
    ['x = 1\ny = 2;', 1, 6, 'expected ;'],
    ['x = 2 pi;', 1, 7, 'such as * missing'],
    ['x = (1 + 2;', 1, 11, 'to close the ( at line 1, column 5'],
    ['x = {1 2};', 1, 8, 'a comma'],
    ['x = [1, 2];', 1, 5, 'in braces'],
    ['x = "low;', 1, 5, 'Close the string'],
    ['x = ', 1, 4, 'expected a value'],
    ['for k = 1:3', 1, 1, 'has no for'],
    ['x = {1, 2} * {3, 4};', 1, 12, 'Use .*'],
    ['x = {1, 2} + {3, 4, 5};', 1, 12, 'a column of 2 does not match a column of 3'],
    ['x = 1 / 0;', 1, 7, 'division by 0'],
    ['x = {1, 2}; y = x(2);', 1, 17, 'from 0 to 1'],
    ['x = 2 * movaver(2);', 1, 9, 'getnum'],
    ['x = notch(50);', 1, 5, 'Write notch(Fo, BW)'],
    ['x = notch(50, 2, "symbolc");', 1, 18, 'Did you mean "symbolic"?'],
    ['x = dcremover(600);', 1, 15, 'below 500 Hz, not 600'],
    ['x = butter(2, {200, 100}, 1, 40, "lowpass");', 1, 15, 'must ascend'],
    ['x = butter(2, {100, 200}, 1, 40, "lowpas");', 1, 34, 'Did you mean "lowpass"?'],
    ['x = firwin(8, {1, 2, 3}, "hamming", "lowpass");', 1, 15, 'must hold 1 value'],
    ['x = getnum(1);', 1, 12, 'a filter object'],
    ['x = constructor(1);', 1, 5, 'unknown function constructor'],
    ['x = toString;', 1, 5, 'unknown name toString'],
    ['fs = 10;', 1, 1, 'sample rate of the design'],
    ['interface a = {0, 1, 1};', 1, 11, 'four real numbers'],
    ['Num = 1; den = 1; Gain = 1;', 1, 10, 'Write Den for den'],
    ['Num = 1; Den = 1;', 1, 18, 'Gain = 1;'],
    ['Num = 1;\nDen = {0, 1}; Gain = 1;', 2, 1, 'must not be 0'],
    ['Num = {0, 0}; Den = 1; Gain = 1;', 1, 1, 'Num is 0'],
    ['Num = 1e200; Den = 1; Gain = 1e200;', 1, 23, 'overflows'],
  ])('%s', (script, line, column, advice) => {
    const fault = faultOf(script);
    expect(fault).toBeInstanceOf(DesignError);
    expect(fault.message).toContain(advice);
    expect(fault).toMatchObject({ field: 'h2.script', line, column });
    expect(fault.message).toMatch(`Line ${line}, column ${column}: `);
  });
});

describe('limits', () => {
  const sliders = (count) =>
    Array.from({ length: count }, (_, k) => `interface s${k} = {0, 1, 1, 0};`).join('');

  it.each([
    ['source', `//${' '.repeat(200_000)}`, 'at most 200000 characters'],
    ['brackets', `x = ${'('.repeat(50_000)}`, 'more than 100 deep'],
    ['signs', `x = ${'-'.repeat(50_000)}1;`, 'more than 100 deep'],
    ['a series', 'x = series(0, 1e-300, 1);', 'the limit is 65536'],
    ['a matrix', 'x = ones(60000) * ones(1, 60000);', 'the limit is 65536'],
    ['doubling', `x = 1; ${'x = {x, x};'.repeat(40)}`, 'the limit is 65536'],
    ['order', 'Num = ones(9000); Den = 1; Gain = 1;', 'the limit is 8192'],
    ['sliders', sliders(33), 'at most 32 sliders'],
    ['a convolution', 'x = ones(32000) * i; y = conv(x, x);', 'more work'],
    ['a fit', 'f = series(0, 0.01, 500); H = arbmagphase(4000, 0, f, f, f, "real");', 'more work'],
    ['an expansion', 'x = poly(ones(8000));', 'more work'],
  ])('refuses too much: %s', (_, script, advice) => {
    expect(faultOf(script).message).toContain(advice);
  });

  it('runs what is long but within them', () => {
    expect(run(`${UNITY} Gain = 0${'+1'.repeat(30_000)};`).sections[0].b).toEqual([30_000]);
    expect(run(sliders(32) + UNITY).script.sliders).toHaveLength(32);
    expect(run(UNITY + '1;'.repeat(2000)).script.output).toHaveLength(501);
  });
});

describe('output', () => {
  it('prints what the last argument asks for, values and the result', () => {
    const { output } =
      run(`H = movaver(1, "symbolic"); H = movaver(3, "void"); H = movaver(1, "numeric");
      Ha = analogtf(1, {2, -1}, 3, "symbolic"); z = 1 - 2i; z; ${FROM_H}`).script;
    expect(output).toEqual([
      'movaver:',
      '  H(z) = 1 * (0.5 + 0.5*z^-1) / (1)',
      'movaver:',
      '  Num = {0.5, 0.5}',
      '  Den = {1}',
      '  Gain = 1',
      'analogtf:',
      '  H(s) = 3 * (1) / (2*s^1 - 1)',
      'z = 1-2i',
      'Num = {0.5, 0.5}',
      'Den = 1',
      'Gain = 1',
    ]);
  });

  it('warns of an order that it raised, or that misses the bands', () => {
    const warningOf = (call) =>
      run(`\nH = ${call}; ${FROM_H}`)
        .warnings.map(({ message }) => message)
        .join();
    expect(warningOf('firwin(9, 100, "hamming", "highpass")')).toMatch(
      /^Line 2 .* 9 is raised to 10/,
    );
    expect(warningOf('butter(2, {100, 150}, 1, 60, "lowpass")')).toMatch(
      /order 2 misses .* at 150 Hz/,
    );
    expect(warningOf('butter(0, {100, 150}, 1, 60, "lowpass")')).toBe('');
  });
});
