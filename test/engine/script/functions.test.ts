import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { sineIntegral } from '../../../engine/math/special-functions.js';
import { FUNCTIONS } from '../../../engine/script/functions/index.js';
import stored from '../../fixtures/script-functions.json' with { type: 'json' };
import { plainDb, plainExtremes, plainResponse, wrapAngle } from '../../support/plain-response.js';
import { filterOf, FS, run, valueOf } from './run.js';

const VECTORS = 'x = {-2.5, -.5, .25, .5, 3}; z = {.3+.4i, -1.2+2.5i, -.7-1.9i, 2.2-.1i};';
const dbAt = ({ sections }, hz) => plainDb(sections, hz / FS);

function worstError(sections, wanted) {
  return Math.max(
    ...stored.hz.map((hz, k) => {
      const { db, angle } = plainResponse(sections, hz / FS);
      const size = 10 ** (db / 20);
      return Math.hypot(
        size * Math.cos(angle) - wanted.re[k],
        size * Math.sin(angle) - wanted.im[k],
      );
    }),
  );
}

describe('against NumPy, SciPy and Octave', () => {
  it.each(stored.values)('$script', ({ script, re, im }) => {
    const value = valueOf(VECTORS + script);
    expect(value.re).toHaveLength(re.length);
    re.forEach((part, k) => {
      const apart = Math.hypot(value.re[k] - part, (value.im?.[k] ?? 0) - (im?.[k] ?? 0));
      expect(apart).toBeLessThan(1e-11 * (1 + Math.hypot(part, im?.[k] ?? 0)));
    });
  });

  it.each(stored.filters)('$script', (wanted) => {
    const tolerance = wanted.tolerance ?? 1e-9;
    expect(worstError(filterOf(wanted.script).sections, wanted)).toBeLessThan(tolerance);
    // Scaled so that they are used as written, the three parts give the same filter.
    if (/^(bessel\(25|butter)/.test(wanted.script)) return;
    const parts = run(
      `H = ${wanted.script}; Num = 2*getnum(H); Den = getden(H); Gain = getgain(H)/2;`,
    );
    expect(parts.sections).toHaveLength(1);
    expect(worstError(parts.sections, wanted)).toBeLessThan(Math.max(tolerance, 1e-7));
  });

  it('has the sine integral of scipy.special.sici', () => {
    const wanted = [
      0.49310741804306674, 1.430184334109366, 1.4208673734246202, 1.5869851193547846,
      1.5711215297681604,
    ];
    [0.5, 5.9, 6.1, 40, 3000].forEach((x, k) => expect(sineIntegral(x)).toBeCloseTo(wanted[k], 13));
  });
});

describe('against closed forms', () => {
  it('rounds halves away from 0, and measures shapes', () => {
    expect(valueOf('round({-2.5, -0.4, 0.5, 1.5})').re).toEqual([-3, 0, 1, 2]);
    expect(valueOf('A = ones(2, 5); {rows(A), cols(A), length(A), eldef(7)}').re).toEqual([
      2, 5, 5, 7,
    ]);
  });

  it('places the roots of a notch', () => {
    const [radius, cos] = [1 - (Math.PI * 4) / FS, Math.cos(0.1 * Math.PI)];
    expect(valueOf('getnum(notch(50, 4))').re).toEqual([1, expect.closeTo(-2 * cos, 14), 1]);
    expect(valueOf('getden(notch(50, 4))').re).toEqual([1, -2 * radius * cos, radius ** 2]);
    expect(dbAt(filterOf('notch(50, 4)'), 500)).toBeCloseTo(0, 10);
    expect(dbAt(filterOf('notch(450, 4)'), 0)).toBeCloseTo(0, 10);
  });

  it('gives shelves their level at the ends and half of it at Fo', () => {
    const levels = (call) => [0, 120, 500].map((hz) => dbAt(filterOf(call), hz));
    expect(levels('lowshelf(120, 9)')).toEqual([9, 4.5, 0].map((db) => expect.closeTo(db, 10)));
    expect(levels('highshelf(120, -7)')).toEqual([0, -3.5, -7].map((db) => expect.closeTo(db, 10)));
  });

  it('ends a comb at fs/2, and keeps it stable there', () => {
    const comb = filterOf('comb(50, 2, 99)');
    expect([comb.order, comb.stable]).toEqual([19, true]);
    for (const hz of [50, 250, 500]) expect(dbAt(comb, hz)).toBeLessThan(-200);
    expect(dbAt(comb, 0)).toBeCloseTo(0, 9);
  });

  it('multiplies a comb of 480 notches out without losing it', () => {
    const { re } = valueOf('getnum(comb(fs/960, 0.01, 480))');
    // The zeros are the 960th roots of 1, less 1 itself.
    expect(re).toEqual(new Array(960).fill(expect.closeTo(1, 7)));
  });

  it('follows the table of IEC 61672-1 for the A curve', () => {
    const { sections } = filterOf('aweight()', 48_000);
    const table = [
      [31.62, -39.4],
      [100, -19.1],
      [1000, 0],
      [3981, 1],
      [10_000, -2.5 - 1.2],
    ];
    for (const [hz, db] of table)
      expect(Math.abs(plainDb(sections, hz / 48_000) - db)).toBeLessThan(0.07);
  });

  it('follows the table of IEC 61672-1 for the C curve', () => {
    const { sections } = filterOf('weighting("c")', 48_000);
    expect(Math.abs(plainDb(sections, 15_849 / 48_000) + 8.5)).toBeLessThan(0.1);
  });

  it('reflects zeros for minimum phase', () => {
    // (1 − 2z⁻¹)(1 − z⁻¹/2) has the magnitude of 2·(1 − z⁻¹/2)².
    const tap = 'arbmagphase(2, 0, 20*log10({0.5, 2.5, 4.5}), {180, 90, 0}, {0, 250, 500}, "real")';
    expect(filterOf(`firminphase(${tap})`).sections[0].b).toEqual(
      [2, -2, 0.5].map((b) => expect.closeTo(b, 9)),
    );
    const call = 'firwin(200, 100, "blackman", "lowpass")';
    const [linear, least] = [filterOf(call), filterOf(`firminphase(${call})`)];
    for (const hz of [0, 90, 110, 203, 444])
      expect(dbAt(least, hz)).toBeCloseTo(dbAt(linear, hz), 4);
    const energy = (taps) => taps.reduce((sum, tap) => sum + tap * tap, 0);
    const { b } = least.sections[0];
    expect(energy(b.slice(0, 50)) / energy(b)).toBeGreaterThan(0.9);
  });

  it.each([
    ['real', { b: [0.2, 0.1, 0.3], a: [1, -1.1, 0.6, -0.1] }, 0],
    [
      'complex',
      { b: [1, 0.5, 0], bIm: [0.2, -0.3, 0.1], a: [1, -0.5, 0.1, 0], aIm: [0, 0.6, 0, 0.05] },
      -480,
    ],
  ])('recovers a %s filter from its response', (kind, section, first) => {
    const hz = Array.from({ length: 12 }, (_, k) => first + (k * (490 - first)) / 11);
    const points = hz.map((one) => plainResponse([section], one / FS));
    const [levels, phases] = [
      points.map(({ db }) => db),
      points.map(({ angle }) => (angle * 180) / Math.PI),
    ];
    const [found] = filterOf(
      `arbmagphase(2, 3, {${levels}}, {${phases}}, {${hz}}, "${kind}")`,
    ).sections;
    for (const [part, values] of Object.entries(section)) {
      expect(found[part]).toEqual(values.map((value) => expect.closeTo(value, 9)));
    }
  });

  it('matches the gain of a matched highpass at fs/4, and of an integrator towards 0 Hz', () => {
    const omega = (Math.PI * FS) / 2;
    const wanted = 20 * Math.log10(omega / Math.hypot(omega, 300));
    expect(dbAt(filterOf('mztrans(analogtf({1, 0}, {1, 300}, 1))'), 250)).toBeCloseTo(wanted, 10);
    expect(filterOf('mztrans(analogtf(1, {1, 0}, 5))').sections).toEqual([
      { b: [expect.closeTo(5 / FS, 15)], a: [1, -1] },
    ]);
  });

  it('fits a full-degree Savitzky-Golay polynomial through every sample', () => {
    const unit = Array.from({ length: 21 }, (_, n) => expect.closeTo(Number(n === 10), 9));
    expect(filterOf('savgolay(20, 20)').sections[0].b).toEqual(unit);
  });

  it('gives an odd-order least-squares filter over the whole band the ideal taps', () => {
    const ideal = (t) => Math.sin(0.3 * Math.PI * t) / (Math.PI * t);
    const taps = Array.from({ length: 12 }, (_, n) => expect.closeTo(ideal(n - 5.5), 11));
    expect(filterOf('firls(11, {0, 150, 150, 500}, {1, 1, 0, 0})').sections[0].b).toEqual(taps);
  });
});

describe('firkaiser', () => {
  const shapes = {
    flat: () => [1, 0],
    hilbert: () => [1, -Math.PI / 2],
    differentiator: (omega) => [omega, Math.PI / 2],
    integrator: (omega) => [1 / omega, -Math.PI / 2],
  };
  it.each([
    ['lowpass', [100, 150], 'flat', 50, [150, 500]],
    ['highpass', [100, 150], 'flat', 400, [0, 100]],
    ['bandpass', [100, 150, 300, 380], 'flat', 200, [380, 500]],
    ['bandstop', [100, 150, 300, 380], 'flat', 450, [150, 300]],
    ...[3, 4].flatMap((type) => [
      [`hilbert${type}`, [20, 70], 'hilbert', 200, [0, 20]],
      [`differentiator${type}`, [250, 300], 'differentiator', 150, [300, 500]],
      [`integrator${type}`, [20, 70, 400, 450], 'integrator', 200, [0, 20]],
    ]),
  ])('makes a %s that reaches its attenuation', (type, edges, shape, hz, [from, to]) => {
    const { sections, order } = filterOf(`firkaiser({${edges}}, 60, "${type}")`);
    const omega = (2 * Math.PI * hz) / FS;
    const [size, phase] = shapes[shape](omega);
    const { db, angle } = plainResponse(sections, hz / FS);
    expect(Math.abs(10 ** (db / 20) / size - 1)).toBeLessThan(0.003);
    expect(wrapAngle(angle + (omega * order) / 2 - phase)).toBeCloseTo(0, 9);
    expect(plainExtremes(sections, { from, to }, FS).highest).toBeLessThan(-60 + 1e-6);
    if (/\d/.test(type)) expect(order % 2).toBe(type.endsWith('4') ? 1 : 0);
    // scipy.signal.kaiserord(60, 0.1) gives order 73, before any measurement.
    expect(order).toBeGreaterThanOrEqual(73);
    expect(order).toBeLessThan(shape === 'flat' ? 82 : 100);
  });
});

it('tests every function', () => {
  const tested = JSON.stringify([...stored.values, ...stored.filters].map(({ script }) => script));
  const text = tested + readFileSync(new URL(import.meta.url), 'utf8');
  expect(
    [...FUNCTIONS.keys()].filter((name) => !new RegExp(`[^.\\w]${name}\\(`).test(text)),
  ).toEqual([]);
});
