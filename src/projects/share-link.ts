import { DesignError } from '../../engine/entries/design.js';
import type { Design } from '../../engine/entries/design.js';
import { MAX_PROJECT_LENGTH, parseProject } from '../../engine/entries/files.js';

// A link's value is the design's JSON, deflated in the zlib format, in base64url without padding.
// The format's checksum finds a link that was cut short or mistyped.

/** Browsers refuse URLs from about 1 MB. */
const MAX_LINK_LENGTH = 500_000;

async function transform(bytes: Uint8Array, stream: GenericTransformStream): Promise<Blob> {
  const reader = new Blob([bytes as BlobPart]).stream().pipeThrough<Uint8Array>(stream).getReader();
  const chunks: Uint8Array[] = [];
  for (let length = 0, read = await reader.read(); !read.done; read = await reader.read()) {
    chunks.push(read.value);
    length += read.value.length;
    if (length <= MAX_PROJECT_LENGTH) continue;
    await reader.cancel();
    throw new DesignError('link', 'The link holds more than a project may.');
  }
  return new Blob(chunks as BlobPart[]);
}

/** @throws DesignError if the design is too large for a URL. */
export async function encodeDesign(design: Design): Promise<string> {
  const json = new TextEncoder().encode(JSON.stringify(design));
  const packed = await (await transform(json, new CompressionStream('deflate'))).arrayBuffer();
  const base64 = btoa(
    Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''),
  );
  if (base64.length > MAX_LINK_LENGTH) {
    throw new DesignError('link', 'This design is too large for a link. Save it as a file.');
  }
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** @throws DesignError with the cause. */
export async function decodeDesign(encoded: string): Promise<Design> {
  let json: string;
  try {
    if (encoded.length > MAX_LINK_LENGTH) throw new DesignError('link', 'The link is too long.');
    const binary = atob(encoded.replaceAll('-', '+').replaceAll('_', '/'));
    const packed = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    json = await (await transform(packed, new DecompressionStream('deflate'))).text();
  } catch (error) {
    if (error instanceof DesignError) throw error;
    throw new DesignError('link', 'It is damaged or was cut short. Ask for the whole link.');
  }
  return parseProject(json);
}
