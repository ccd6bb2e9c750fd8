import { describe, expect, it } from 'vitest';
import { decodeProject } from '../../../engine/formats/projects/decode-project.js';
import { DesignError, parseProject, realize, serializeProject } from '../../../engine/index.js';
import { decodeDesign, encodeDesign } from '../../../src/projects/share-link.js';
import { projectFixture, V1_PROJECTS } from '../../support/project-files.js';

// Samples of each impulse response, by scipy.signal.lfilter on the sections of release 0.1.
const FILTERS = JSON.parse(projectFixture('v1-filters.json'));
const PINNED_SAMPLES = [0, 1, 2, 7, 20, 63];
const NOTES = projectFixture('v1/elliptic-locks-notes.json');

function impulseResponse(sections) {
  let signal = Array.from({ length: 64 }, (_, n) => [n === 0 ? 1 : 0, 0]);
  for (const { b, a, bIm = [], aIm = [] } of sections) {
    const [input, output] = [signal, []];
    const dot = (re, im, past, n) =>
      re.reduce(
        ([x, y], value, k) => {
          const [p, q] = past[n - k] ?? [0, 0];
          return [x + value * p - (im[k] ?? 0) * q, y + value * q + (im[k] ?? 0) * p];
        },
        [0, 0],
      );
    input.forEach((_, n) => {
      const [forward, back] = [dot(b, bIm, input, n), dot(a, aIm, output, n)];
      output.push([forward[0] - back[0], forward[1] - back[1]]);
    });
    signal = output;
  }
  return signal;
}

describe.each(V1_PROJECTS)('the version-1 file $name', ({ name, text }) => {
  it('reloads with every value, and gives the filter that it gave then', () => {
    const design = parseProject(text);
    expect(design).toMatchObject(JSON.parse(text));
    expect(parseProject(serializeProject(design))).toEqual(design);
    const { order, sections } = realize(design);
    expect(order).toBe(FILTERS[name].order);
    const response = impulseResponse(sections);
    const actual = PINNED_SAMPLES.flatMap((n) => response[n]);
    FILTERS[name].impulse.flat().forEach((value, k) => expect(actual[k]).toBeCloseTo(value, 9));
  });

  it('goes through a share link unchanged', async () => {
    const design = parseProject(text);
    expect(await decodeDesign(await encodeDesign(design))).toEqual(design);
  });
});

describe('a version-1 share link, made by zlib', () => {
  const value = projectFixture('v1-link.txt').trim().replace('#design=', '');

  it('opens', async () => expect(await decodeDesign(value)).toMatchObject(JSON.parse(NOTES)));

  it('is refused wherever it is cut', async () => {
    for (let length = 0; length < value.length; length += 7) {
      await expect(decodeDesign(value.slice(0, length))).rejects.toThrow(/damaged|empty/);
    }
  });
});

describe('decodeProject', () => {
  it('reads a project that gives any one field', () => {
    for (const { text } of V1_PROJECTS) {
      for (const [key, value] of Object.entries(JSON.parse(text))) {
        if (key === 'h1') continue;
        expect(decodeProject(Buffer.from(JSON.stringify({ [key]: value })))[key]).toEqual(value);
      }
    }
  });

  it.each([
    ['a byte-order mark and CRLF', Buffer.from(`\ufeff${NOTES.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\ufeff${NOTES}`, 'utf16le')],
    ['UTF-16 without a mark', Buffer.from(NOTES, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(NOTES, 'latin1')],
    ['padding', Buffer.from(`${NOTES}\x1a\0\0`)],
    ['a $schema', Buffer.from(NOTES.replace('{', '{"$schema": "project.schema.json",'))],
  ])('reads %s', (_, bytes) => expect(decodeProject(bytes)).toMatchObject(JSON.parse(NOTES)));

  it.each([
    ['', /empty/],
    [`// mine\n${NOTES}`, /remove the text before/],
    [NOTES.replace('360,', '360,,'), /line 3/],
    [NOTES.replace('360', 'NaN'), /^[^\n]*NaN[^\n]*$/],
    [NOTES.replace('"version": 1', '"version": 2, "h4": 0'), /newer release/],
    ['{"name": "a package"}', /not a project/],
    ['{"h1": []}', /must be an object/],
    ['\xff\xfe\0\0{\0\0\0', /UTF-32/],
    ['RIFF\0\0\x01\x02WAVEfmt data', /not text/],
  ])('names the cause of refusal %#', (text, cause) => {
    const read = () => decodeProject(Buffer.from(text, 'latin1'));
    expect(read).toThrow(DesignError);
    expect(read).toThrow(cause);
  });
});
