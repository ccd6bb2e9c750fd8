import { isPassband } from '../design/bands.js';
import { DesignError } from '../design/design-error.js';
import { MAX_FIR_ORDER } from '../design/limits.js';
import type { Specification } from '../design/types.js';
import { orderRequirementsOf, type OrderRequirement } from './estimate-order.js';
import { allowedParities, lowestOrder } from './linear-phase.js';
import { roundOffErrors, type Target } from './target.js';

/**
 * The fraction of a band's tolerance that round-off may use. It is reached by a tolerance about 280
 * dB below the highest gain.
 */
const MAX_ROUND_OFF_ERROR = 0.0225;

/** The exchange cannot tell apart two band edges whose cosines are closer than this. */
const MIN_NODE_DISTANCE = 1e-13;

function levelField({ bands }: Specification, index: number): string {
  return `h1.bands[${index}].${isPassband(bands[index]) ? 'ripple' : 'attenuation'}`;
}

function tightestBand(target: Target): { index: number; roundOff: number } {
  const errors = roundOffErrors(target);
  const roundOff = Math.max(...errors);
  return { index: errors.indexOf(roundOff), roundOff };
}

function relaxAdvice({ bands }: Specification, index: number): string {
  return isPassband(bands[index])
    ? `allow more ripple in band ${index + 1}`
    : `lower the attenuation of band ${index + 1}`;
}

export function checkPrecision(specification: Specification, target: Target): void {
  const { index, roundOff } = tightestBand(target);
  if (roundOff <= MAX_ROUND_OFF_ERROR) return;
  throw new DesignError(
    levelField(specification, index),
    'FIR taps in double precision cannot hold a band to a tolerance more than 280 dB below the ' +
      `highest gain. Bring the levels closer: ${relaxAdvice(specification, index)}.`,
  );
}

export function checkTransitions(specification: Specification, fs: number): void {
  const nodeOf = (hz: number): number => Math.cos((2 * Math.PI * hz) / fs);
  const requirements = orderRequirementsOf(specification, fs);
  specification.bands.slice(1).forEach((band, index) => {
    const { order, field, advice } = requirements[index];
    const distance = nodeOf(specification.bands[index].to) - nodeOf(band.from);
    if (order > MAX_FIR_ORDER && distance < MIN_NODE_DISTANCE) {
      throw new DesignError(
        field,
        `No FIR filter can turn this sharply at this sample rate. ${advice}.`,
      );
    }
  });
}

export function checkManualOrder(
  specification: Specification,
  fs: number,
  { symmetry }: Target,
  order: number,
): void {
  const lowest = lowestOrder(symmetry, order & 1);
  if (!allowedParities(specification, fs, symmetry).includes(order & 1)) {
    const [parity, tapParity] = order & 1 ? ['odd', 'even'] : ['even', 'odd'];
    const choices = [order - 1, order + 1].filter((other) => other >= 1 && other <= MAX_FIR_ORDER);
    throw new DesignError(
      'h1.order',
      `An ${parity} order (an ${tapParity} number of taps) forces a zero at fs/2 in this kind of filter, ` +
        `and the last passband reaches fs/2. Use order ${choices.join(' or ')}, or end the passband lower.`,
    );
  }
  if (order < lowest) {
    throw new DesignError(
      'h1.order',
      `Rising at 40 dB/decade from 0 Hz takes two zeros there. Use order ${lowest - 1} or more.`,
    );
  }
}

function highestRequirement(specification: Specification, fs: number): OrderRequirement {
  return orderRequirementsOf(specification, fs).reduce((most, requirement) =>
    requirement.order > most.order ? requirement : most,
  );
}

export function tooLong(specification: Specification, fs: number): DesignError {
  const { field, advice } = highestRequirement(specification, fs);
  return new DesignError(
    field,
    `These bands need an order above ${MAX_FIR_ORDER}, the highest for an equiripple filter. ` +
      `${advice}, allow more ripple or less attenuation, or lower the sample rate.`,
  );
}

/** @param highest The highest order that was considered. */
export function noOrderMeets(
  specification: Specification,
  fs: number,
  highest: number,
): DesignError {
  const { field, advice } = highestRequirement(specification, fs);
  return new DesignError(
    field,
    `This method meets these bands at no order up to ${highest}. ${advice}, allow more ripple or ` +
      'less attenuation, or try an equiripple or an IIR filter.',
  );
}

export function unsettledTaps(): DesignError {
  return new DesignError('order', 'These bands do not settle so many taps. Lower the order.');
}

export function notConverged(
  specification: Specification,
  fs: number,
  target: Target,
): DesignError {
  if (highestRequirement(specification, fs).order > MAX_FIR_ORDER)
    return tooLong(specification, fs);
  const { index } = tightestBand(target);
  const otherOrder = specification.order === 'auto' ? '' : ', or try automatic order';
  return new DesignError(
    levelField(specification, index),
    'The equiripple design did not converge. Make the transitions more alike in width, ' +
      `${relaxAdvice(specification, index)}${otherOrder}.`,
  );
}
