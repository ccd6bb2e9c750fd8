import type { Specification } from '../design/types.js';

/** A fraction of fs. In a narrower band, cos ω may vary too little to tell extrema apart. */
const NARROWEST_BAND = 2e-5;

/** Widens the narrowest bands into their gaps. A filter that meets the result meets the original. */
export function widenNarrowBands(specification: Specification, fs: number): Specification {
  const bands = specification.bands.map((band, index, all) => {
    const growth = Math.max(NARROWEST_BAND * fs - (band.to - band.from), 0);
    const roomBelow = (band.from - (all[index - 1]?.to ?? 0)) / 4;
    const roomAbove = ((all[index + 1]?.from ?? fs / 2) - band.to) / 4;
    return {
      ...band,
      from: band.from - Math.min(growth, roomBelow),
      to: band.to + Math.min(growth, roomAbove),
    };
  });
  return { ...specification, bands };
}
