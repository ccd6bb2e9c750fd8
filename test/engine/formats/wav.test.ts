import { describe, expect, it } from 'vitest';
import { writeWav } from '../../support/write-wav.js';
import { parseWav, SampleFileError } from '../../../engine/index.js';
import { buildWav, chunk, integers } from './build-wav.js';

function read(bytes) {
  const { sampleRate, channels, warnings } = parseWav(bytes);
  const codes = warnings.map(({ code }) => code);
  return { sampleRate, channels: channels.map((samples) => [...samples]), codes };
}
const mono = (samples, codes = []) => ({ sampleRate: 8000, channels: [samples], codes });
const floats = (array) => [...new Uint8Array(array.buffer)];
const halves = integers([16384, -16384], 2);

describe.each(['RIFF', 'RIFX'])('%s', (tag) => {
  it.each([2, 3, 4])('reads stereo PCM of %d bytes, plain and extensible', (size) => {
    const full = 2 ** (8 * size - 1);
    const data = integers([-full, full - 1, 1, -1], size, tag === 'RIFX');
    for (const validBits of [undefined, 8 * size]) {
      expect(
        read(buildWav(data, { tag, bits: 8 * size, channels: 2, validBits })).channels,
      ).toEqual([
        [-1, 1 / full],
        [1 - 1 / full, -1 / full],
      ]);
    }
  });

  it.each([Float32Array, Float64Array])('reads float beyond full scale', (Type) => {
    const data = floats(Type.of(-2.5));
    if (tag === 'RIFX') data.reverse();
    expect(read(buildWav(data, { tag, code: 3, bits: 8 * data.length }))).toEqual(mono([-2.5]));
  });
});

it('reads 8 bits as unsigned', () => {
  expect(read(buildWav([0, 128, 192], { bits: 8 }))).toEqual(mono([-1, 0, 0.5]));
});

// From Python's audioop.ulaw2lin and alaw2lin.
it.each([
  [7, [-32124, -31100, -5372, -716, 0, 32124, 3516, 716, 0]],
  [6, [-5504, -5248, -32256, -8, -848, 5504, 11520, 8, 848]],
])('expands G.711 format %d', (code, levels) => {
  const file = buildWav([0, 1, 0x2a, 0x55, 0x7f, 0x80, 0xb3, 0xd5, 0xff], { code, bits: 8 });
  expect(read(file)).toEqual(mono(levels.map((level) => level / 32768)));
});

it('reads 24 bits in 32 at either end', () => {
  const top = integers([2 ** 30, -256], 4);
  const samples = [0.5, -(2 ** -23)];
  expect(read(buildWav(top, { bits: 32, validBits: 24 }))).toEqual(mono(samples));
  expect(read(buildWav(top, { bits: 24, size: 4 }))).toEqual(mono(samples));
  const bottom = buildWav(integers([2 ** 22, -1], 4), { bits: 24, size: 4 });
  expect(read(bottom)).toEqual(mono(samples, ['right-justified']));
});

const list = chunk('LIST', [1, 2, 3]);
const ds64 = chunk('ds64', [...integers([0, 4, 2], 8), 0, 0, 0, 0]);
it.each([
  ['an odd chunk', { before: list, after: list }, []],
  ['an odd chunk without its pad', { before: chunk('LIST', [1], { pad: false }) }, []],
  ['RF64', { tag: 'RF64', before: ds64, after: list, length: 0xffffffff }, []],
  ['a length of zero', { length: 0 }, ['unknown-length']],
  ['a length of all ones', { length: 0xffffffff }, ['unknown-length']],
  ['a length past the end', { length: 400 }, ['truncated']],
  ['audio past the length', { after: [...halves, ...halves] }, ['trailing-bytes']],
  ['a second data chunk', { after: chunk('data', halves) }, ['trailing-bytes']],
])('reads a file with %s', (_, settings, codes) => {
  expect(read(buildWav(halves, settings))).toEqual(mono([0.5, -0.5], codes));
});

it('reports half a frame, and samples that are not finite', () => {
  expect(read(buildWav([...halves, 1]))).toEqual(mono([0.5, -0.5], ['truncated']));
  const file = buildWav(floats(Float32Array.of(1, Infinity)), { code: 3, bits: 32 });
  expect(read(file)).toEqual(mono([1, NaN], ['not-finite']));
});

it.each([
  [Buffer.from('time,U\n0,1\n1,2'), /not a WAV/],
  [buildWav(halves).subarray(0, 30), /no "data" chunk/],
  [buildWav([], { after: list }), /no samples/],
  [buildWav(halves, { code: 0x11 }), /compressed/],
  [buildWav(halves, { channels: 0 }), /0 channels/],
  [buildWav(halves, { rate: 0 }), /sample rate/],
  [buildWav(halves, { size: 1 }), /frame of 1 bytes/],
  [buildWav(halves, { size: 4 }), /frame of 4 bytes/],
  [buildWav(halves, { code: 3 }), /16 bits/],
])('refuses bad file %#', (bytes, message) => {
  expect(() => parseWav(bytes)).toThrow(SampleFileError);
  expect(() => parseWav(bytes)).toThrow(message);
});

describe('writeWav', () => {
  it.each([16, 24])('writes PCM of %d bits byte for byte, and counts what it clips', (bits) => {
    const full = 2 ** (bits - 1);
    const written = writeWav({ sampleRate: 8000, channels: [[-0.5, 1, -3]] }, `pcm${bits}`);
    const levels = integers([-full / 2, full - 1, -full], bits / 8);
    expect(written).toEqual({
      bytes: buildWav(levels, { bits }),
      clippedCount: 1,
      sampleRate: 8000,
    });
  });

  it('writes stereo float that reads back, at a whole rate', () => {
    const channels = [
      [0.25, 7],
      [-1, 0],
    ];
    const { bytes, sampleRate } = writeWav({ sampleRate: 1000 / 3, channels });
    expect([read(bytes), sampleRate]).toEqual([{ sampleRate: 333, channels, codes: [] }, 333]);
  });

  it.each([
    [8000, [[0, NaN]], /Sample 2 of channel 1/],
    [8000, [[0], []], /equal length/],
    [0.1, [[0]], /rate/],
    [5e9, [[0]], /rate/],
  ])('refuses %d Hz with %j', (sampleRate, channels, message) => {
    expect(() => writeWav({ sampleRate, channels })).toThrow(message);
  });
});
