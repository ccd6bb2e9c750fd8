import { DesignError } from '../../design/design-error.js';
import type { Design } from '../../design/types.js';

// An exported file carries its design as JSON, cut into comment lines of the form
// `passband|…|`. The last is `passband|end:CHECKSUM|`.

const PIECE_LENGTH = 78;
/**
 * Matches one such line, with only a comment marker before it. A user's notes are exported behind
 * `>`, so they cannot pass for one.
 */
const PIECE = /^[ \t#%/;*]*passband\|([^|\r\n]*)\|/gm;
/** The characters to escape. Spaces are among them, so that no formatter rewraps the lines. */
const UNSAFE = /[^\w"\\{}[\]:,.+()=-]/g;

/** The checksum is the 32-bit Fowler-Noll-Vo hash, FNV-1a. */
function checksumLine(json: string): string {
  let hash = 0x811c9dc5;
  for (let k = 0; k < json.length; k++) hash = Math.imul(hash ^ json.charCodeAt(k), 0x01000193);
  return `end:${(hash >>> 0).toString(16).padStart(8, '0')}`;
}

/** Short lines of ASCII that are safe in any language's comments. */
export function embedDesign(design: Design): string[] {
  const json = JSON.stringify(design).replace(
    UNSAFE,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const pieces = json.match(new RegExp(`.{1,${PIECE_LENGTH}}`, 'g')) ?? [];
  return [...pieces, checksumLine(json)].map((piece) => `passband|${piece}|`);
}

/**
 * The JSON of the first design in an exported file, or undefined if it carries none.
 * @throws DesignError if its lines were changed.
 */
export function embeddedJson(text: string): string | undefined {
  let json: string | undefined;
  for (const [, piece] of text.matchAll(PIECE)) {
    if (/^end:\w{8}$/.test(piece) && piece === checksumLine(json ?? '')) return json;
    json = (json ?? '') + piece;
  }
  if (json === undefined) return undefined;
  throw new DesignError(
    '',
    'The design in this file is damaged: its "passband|" lines were edited or cut. Restore them, or export it again.',
  );
}
