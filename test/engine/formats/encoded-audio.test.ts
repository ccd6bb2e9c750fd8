import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { describeEncodedAudio } from '../../../engine/formats/audio/encoded-audio.js';
import { integers } from './build-wav.js';

const SOUNDS = new URL('../../fixtures/sounds/', import.meta.url);
const names = readdirSync(SOUNDS).filter((name) => name.startsWith('tone'));
const sound = (name) => readFileSync(new URL(name, SOUNDS));
const bytesOf = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));

// Each name holds the rate that its encoder was given.
it.each(names)('reads the rate of %s', (name) => {
  expect(describeEncodedAudio(sound(name))?.sampleRate).toBe(Number(/\d+/.exec(name)[0]));
});

it('reads the headers of AIFF, ADTS and MP4', () => {
  const box = (tag, body) => bytesOf(integers([8 + body.length], 4, true), tag, body);
  const entry = (hz) => box('mp4a', [...Array(24).fill(0), ...integers([hz, 0], 2, true)]);
  const mp4 = (hz) =>
    bytesOf(box('ftyp', 'M4A '), box('mdat', entry(32_000)), box('moov', entry(hz)));
  const files = [
    // 44,100 as an 80-bit float is 400E AC44 0000….
    bytesOf('FORM\0\0\0\0AIFFCOMM', Array(12).fill(0), [0x40, 0x0e, 0xac, 0x44, 0, 0]),
    bytesOf([0xff, 0xf1, 0x4c]),
    mp4(44_100),
    mp4(22_050),
    bytesOf(box('ftyp', 'isom'), box('moov', box('dOps', ''))),
  ];
  const rates = files.map((bytes) => describeEncodedAudio(bytes).sampleRate);
  expect(rates).toEqual([44_100, 48_000, 44_100, undefined, 48_000]);
});

it.each([
  '\xff\xfe1\0\n\0',
  'ID3,volts\n1,2',
  'ID3\tvolts',
  'OggS\n1',
  'fLaC\n1',
  '1,2,ftyp',
  'FORM,x',
])('takes the table %j for no sound', (text) =>
  expect(describeEncodedAudio(bytesOf(text))).toBeUndefined(),
);

it('never throws on a header that is cut or spoilt', () => {
  const spoilt = fc.tuple(fc.constantFrom(...names), fc.nat(200), fc.nat(60), fc.nat(255));
  fc.assert(
    fc.property(spoilt, ([name, length, at, value]) => {
      const bytes = Uint8Array.from(sound(name)).with(at, value).subarray(0, length);
      expect(describeEncodedAudio(bytes)?.sampleRate ?? 0).toBeGreaterThanOrEqual(0);
    }),
    { seed: 6, numRuns: 500 },
  );
});
