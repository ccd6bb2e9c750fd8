import { DEFAULT_FIR_METHOD, defaultMethod } from '../methods/built-in.js';
import {
  bandDesignerOf,
  isBuiltInMethod,
  methodOf,
  sharesPassbandGain,
} from '../methods/methods.js';
import { checkOrder } from '../methods/orders.js';
import { checkAtRate } from '../methods/parameters.js';
import { formatDb, formatHz } from '../units/format.js';
import { isPassband, slopeOf } from '../design/bands.js';
import { DesignError, withFieldsUnder } from '../design/design-error.js';
import { bandKindsOf, defaultBands, isBasicResponse } from '../design/responses.js';
import type { ParsedBand, ParsedSpecification } from './schema.js';
import { BASIC_RESPONSES } from '../design/types.js';
import type { Band, ResponseType, Specification } from '../design/types.js';

/** Fills what was left out, and checks the rules that tie several values together. */
export function completeSpecification(
  parsed: ParsedSpecification,
  fs: number,
  path: string,
): Specification {
  const given = parsed.bands?.map((band, index) => asBand(band, `${path}.bands[${index}]`));
  const response = parsed.response ?? (given ? responseOf(given) : 'lowpass');
  const method = parsed.method ?? defaultMethod(response);
  const bands = given ?? defaultBands(response, fs);
  // The keys keep one order, so that equal designs have equal JSON.
  const keys = { method, response, bands };
  const specification = { ...keys, ...parsed, ...keys };
  checkKinds(specification, path);
  checkEdges(specification, fs, path);
  checkLevels(specification, path);
  withFieldsUnder(path, () => checkAgainstMethod(specification, fs));
  return specification;
}

function asBand(band: ParsedBand, path: string): Band {
  const { ripple, attenuation, gain } = band;
  if ((ripple === undefined) === (attenuation === undefined)) {
    throw new DesignError(
      `${path}.ripple`,
      'Give each band either a ripple (a passband) or an attenuation (a stopband).',
    );
  }
  if (attenuation !== undefined && gain !== undefined) {
    throw new DesignError(`${path}.gain`, 'Only a passband has a gain. Remove it from this band.');
  }
  const defined = Object.entries(band).filter(([, value]) => value !== undefined);
  return Object.fromEntries(defined) as unknown as Band;
}

function hasKindsOf(response: ResponseType, bands: readonly Band[]): boolean {
  const kinds = bands.map((band) => (isPassband(band) ? 'pass' : 'stop'));
  return kinds.join() === bandKindsOf(response).join();
}

function responseOf(bands: readonly Band[]): ResponseType {
  return BASIC_RESPONSES.find((response) => hasKindsOf(response, bands)) ?? 'multiband';
}

function checkKinds({ response, bands }: Specification, path: string): void {
  if (isBasicResponse(response) && !hasKindsOf(response, bands)) {
    const needed = bandKindsOf(response).map((kind) => `a ${kind}band`);
    throw new DesignError(
      `${path}.bands`,
      `A ${response} filter needs ${needed.join(', then ')}, in ascending frequency.`,
    );
  }
  if (!bands.some(isPassband)) {
    throw new DesignError(`${path}.bands`, 'One passband must remain. Give a band a ripple.');
  }
}

function checkEdges({ response, bands }: Specification, fs: number, path: string): void {
  bands.forEach((band, index) => {
    const name = `Band ${index + 1}`;
    const refuse = (edge: 'from' | 'to', message: string): never => {
      throw new DesignError(`${path}.bands[${index}].${edge}`, message);
    };
    const half = `half the sample rate (${formatHz(fs / 2)})`;
    const previous = bands[index - 1];
    if (band.from < 0) refuse('from', `${name} must start at 0 Hz or above.`);
    if (band.from >= fs / 2) refuse('from', `${name} must start below ${half}.`);
    if (band.to > fs / 2) refuse('to', `${name} must end at or below ${half}.`);
    if (band.to <= band.from) {
      refuse('to', `${name} has no width. It must end above its start, ${formatHz(band.from)}.`);
    }
    if (previous && band.from <= previous.to) {
      refuse(
        'from',
        `${name} must start above ${formatHz(previous.to)}, where band ${index} ends, ` +
          'to leave room for the transition.',
      );
    }
    if (band.from === 0 && isPassband(band) && slopeOf(response) < 0) {
      refuse('from', `An integrator's gain is infinite at 0 Hz. ${name} must start above it.`);
    }
  });
}

function checkLevels({ response, bands }: Specification, path: string): void {
  if (slopeOf(response) !== 0) return;
  const floorsDb = bands.filter(isPassband).map(({ gain = 0, ripple }) => gain - ripple);
  // A multiband filter may hold one passband below another band's stop level.
  const floorDb = isBasicResponse(response) ? Math.min(...floorsDb) : Math.max(...floorsDb);
  const index = bands.findIndex((band) => !isPassband(band) && -band.attenuation >= floorDb);
  if (index < 0) return;
  throw new DesignError(
    `${path}.bands[${index}].attenuation`,
    `The stopband must lie below the passband. Raise the attenuation above ${formatDb(-floorDb)}, ` +
      'or lower the ripple.',
  );
}

function checkAgainstMethod(specification: Specification, fs: number): void {
  const { method, response, bands, order } = specification;
  const designer = bandDesignerOf(method);
  const { label, family } = methodOf(method);
  if (!designer.responses.includes(response)) {
    const maker = isBuiltInMethod(method) ? `${family} methods make` : `${label} makes`;
    throw new DesignError(
      'response',
      `A ${response} filter needs the ${defaultMethod(response)} method. ` +
        `${maker} ${designer.responses.join(', ')}.`,
    );
  }
  const gains = new Set(bands.filter(isPassband).map(({ gain = 0 }) => gain));
  if (gains.size > 1 && sharesPassbandGain(specification)) {
    throw new DesignError(
      `bands[${bands.findLastIndex(isPassband)}].gain`,
      `Both passbands of an IIR ${response} have one gain. Make them equal, or use ${DEFAULT_FIR_METHOD}.`,
    );
  }
  if (order !== 'auto')
    checkOrder(order, designer.orders(response), `an ${family} ${response} filter`);
  checkAtRate(designer.parameters, specification, fs);
  designer.check?.(specification, fs);
}
