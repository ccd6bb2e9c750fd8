import { tagAt } from '../../../engine/entries/files.js';

const METRES_PER_INCH = 0.0254;
const PNG_SIGNATURE_BYTES = 8;
/** Length, type and checksum. */
const CHUNK_FRAME_BYTES = 12;

type Bytes = Uint8Array<ArrayBuffer>;

export const pixelsPerMetre = (dpi: number): number => Math.round(dpi / METRES_PER_INCH);

const ascii = (text: string): Bytes => new TextEncoder().encode(text);

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

function resolutionChunk(dpi: number): Bytes {
  const chunk = new Uint8Array(CHUNK_FRAME_BYTES + 9);
  const view = new DataView(chunk.buffer);
  view.setUint32(0, 9);
  chunk.set(ascii('pHYs'), 4);
  view.setUint32(8, pixelsPerMetre(dpi));
  view.setUint32(12, pixelsPerMetre(dpi));
  chunk[16] = 1; // The unit is the metre.
  view.setUint32(17, crc32(chunk.subarray(4, 17)));
  return chunk;
}

/** The pieces of the PNG with a pHYs chunk after its header, in place of any that it had. */
export function stampPng(png: Bytes, dpi: number): Bytes[] {
  const view = new DataView(png.buffer);
  const pieces = [png.subarray(0, PNG_SIGNATURE_BYTES)];
  for (let start = PNG_SIGNATURE_BYTES; start < png.length;) {
    const end = start + CHUNK_FRAME_BYTES + view.getUint32(start);
    const type = tagAt(png, start + 4, 4);
    if (type !== 'pHYs') pieces.push(png.subarray(start, end));
    if (type === 'IHDR') pieces.push(resolutionChunk(dpi));
    start = end;
  }
  return pieces;
}

/** The pieces of the JPEG with a JFIF 1.01 segment in dots per inch, in place of any that it had. */
export function stampJpeg(jpeg: Bytes, dpi: number): Bytes[] {
  const density = [dpi >> 8, dpi & 0xff];
  const jfif = [0xff, 0xe0, 0, 16, ...ascii('JFIF\0'), 1, 1, 1, ...density, ...density, 0, 0];
  const rest = tagAt(jpeg, 6, 4) === 'JFIF' ? 4 + new DataView(jpeg.buffer).getUint16(4) : 2;
  return [jpeg.subarray(0, 2), new Uint8Array(jfif), jpeg.subarray(rest)];
}
