import { createSamples, partOf } from '../../engine/entries/numbers.js';
import type { Samples } from '../../engine/entries/numbers.js';
import { countInvalid, isValid } from '../../engine/entries/signals.js';

const PIECE_LENGTH = 1 << 14;

/**
 * Mends a long signal piece by piece, so that the caller can pause. Neighbouring pieces share one
 * good sample, so no gap is cut in two.
 */
export function* mendSteps(
  samples: Samples,
  mend: (piece: Samples) => Samples,
): Generator<number, Samples> {
  const { re, im } = samples;
  const mended = createSamples(re.length, im !== undefined);
  for (let start = 0, written = 0; ; written--) {
    let last = start + PIECE_LENGTH;
    while (last < re.length && !isValid(samples, last)) last++;
    const given = partOf(samples, start, last + 1);
    // Clean pieces are not copied, since collecting that much garbage would stall the page.
    const piece = countInvalid(given) > 0 ? mend(given) : given;
    mended.re.set(piece.re, written);
    if (piece.im) mended.im?.set(piece.im, written);
    written += piece.re.length;
    if (last >= re.length) return partOf(mended, 0, written);
    start = last;
    yield start / re.length;
  }
}
