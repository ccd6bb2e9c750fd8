import { expect, it } from 'vitest';
import { faultOf, filterOf } from './run.js';

const tapsOf = (call) => filterOf(call).sections[0].b;
const warningOf = (call) =>
  filterOf(call)
    .warnings.map(({ message }) => message)
    .join();

it.each([
  ['{100, 200}', '150', 'lowpass'],
  ['{100, 200}', '150', 'highpass'],
  ['{100, 200, 300, 400}', '{150, 350}', 'bandstop'],
])('puts the cut-offs of firwin in the middle of the edges %s', (edges, cutoffs, type) => {
  expect(tapsOf(`firwin(40, ${edges}, "hamming", "${type}")`)).toEqual(
    tapsOf(`firwin(40, ${cutoffs}, "hamming", "${type}")`),
  );
});

it("fits Kaiser's window to the transition, unless it is given a Beta", () => {
  // Taps 0, 11 and 20 of SciPy's firwin(41, 150, width=100, fs=1000).
  const taps = tapsOf('firwin(40, {100, 200}, "kaiser", "lowpass")');
  expect([taps[0], taps[11], taps[20]]).toEqual(
    [-1.3893211939601167e-19, 0.015571357594925091, 0.3000440618421406].map((tap) =>
      expect.closeTo(tap, 12),
    ),
  );
  expect(tapsOf('firwin(40, {100, 200}, "kaiser", "lowpass", 0, "void")')).toEqual(
    tapsOf('firwin(40, 150, "rectangular", "lowpass", "Void")'),
  );
  expect(faultOf('x = firwin(40, 150, "hamming", "lowpass", 5);').column).toBe(43);
});

it.each([
  ['firwin(100, 1, "hamming", "highpass")', /0 Hz should be stopped.* Use order \d+/],
  ['firwin(20, {100, 120}, "hamming", "lowpass")', /Order 20 is too low/],
  ['firwin(20, {50, 450}, "hamming", "hilbert")', /ignores Cutoffs/],
  ['firls(200, {0, 290, 301, 360, 402, 500}, {0, 0, 1, 1, 0, 0})', /\+41.* from 360 Hz to 402 Hz/],
  ['firarb(40, {-60, -60, 0, 0}, {0, 2, 2, 500}, "hamming")', /1 Hz should be at −60 dB/],
  ['raisedcos(8, 10, 0.5)', /main lobe/],
])('warns of %s', (call, message) => expect(warningOf(call)).toMatch(message));

it.each([
  'firwin(40, {100, 200}, "hamming", "highpass")',
  'firwin(20, 0, "kaiser", "hilbert", 4)',
  'firarb(40, {0, 0, -60, -60}, {0, 100, 100, 500}, "hamming")',
  'firls(40, {0, 100, 150, 500}, {1, 1, 0, 0})',
  'firls(60, {0, 100, 150, 250, 300, 500}, {0, 0, 1, 1, 0, 0})',
])('does not warn of %s', (call) => expect(warningOf(call)).toBe(''));
