import { parseQuantity } from '../../engine/entries/numbers.js';

const EXPONENTS = { mHz: -3, Hz: 0, kHz: 3, MHz: 6, GHz: 9 } as const;
const DECIMALS = 4;

export type RateUnit = keyof typeof EXPONENTS;
export const RATE_UNITS = Object.keys(EXPONENTS) as RateUnit[];

export interface Rate {
  readonly hz: number;
  readonly unit: RateUnit;
}

/** Moves the decimal point in the text, because 5.6448 · 1e6 is not exactly 5644800. */
function shift(value: number, places: number): number {
  const [mantissa, exponent] = value.toExponential().split('e');
  return Number(`${mantissa}e${Number(exponent) + places}`);
}

export function numberOf({ hz, unit }: Rate): number {
  return shift(hz, -EXPONENTS[unit]);
}

export function rateOf(number: number, unit: RateUnit): Rate {
  return { hz: shift(number, EXPONENTS[unit]), unit };
}

/** In the largest unit that four decimals give exactly. Failing that, in Hz with every digit. */
export function naturalRate(hz: number): Rate {
  const unit = RATE_UNITS.findLast((one) => {
    const number = numberOf({ hz, unit: one });
    return number >= 1 && Number.isInteger(shift(number, DECIMALS));
  });
  return { hz, unit: unit === undefined || (unit === 'mHz' && hz >= 1) ? 'Hz' : unit };
}

/** A bare number is in `unit`; a typed prefix or unit overrides it. @throws NumberError */
export function parseRate(text: string, unit: RateUnit): Rate {
  const value = parseQuantity(text, 'Hz');
  return /\p{L}\s*$/u.test(text) ? naturalRate(value) : rateOf(value, unit);
}
