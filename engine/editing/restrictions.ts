import { isSpecification, USER_DEFINED } from '../design/bands.js';
import { stagePath, stagesOf } from '../design/chain.js';
import { DesignError } from '../design/design-error.js';
import type { Design, H1 } from '../design/types.js';
import { changeImplementation } from '../fixed/change-implementation.js';
import { findMethod, methodIds } from '../methods/methods.js';
import { formatHz } from '../units/format.js';
import { editStage } from './chain.js';
import { changeMethod } from './specification/parameters.js';
import { spendSlack } from '../methods/spend-slack.js';

/** Every value of `h1.method`. */
export const h1Methods = (): string[] => [...methodIds(), ...USER_DEFINED, 'chain'];

/** What a page lets its users change. Whatever is left out is free. */
export interface Restrictions {
  readonly readonly?: boolean;
  /** The ways that H1 may be given. Without `roots`, its roots cannot be edited by hand. */
  readonly methods?: readonly H1['method'][];
  /** Of the whole cascade. */
  readonly maxOrder?: number;
  /** Hz. */
  readonly fs?: number;
  /** Also holds the arithmetic at fixed point. */
  readonly wordLength?: number;
  readonly fractionLength?: number;
}

export function allowsMethod({ methods }: Restrictions, method: H1['method']): boolean {
  return methods?.includes(method) ?? true;
}

function methodName(method: H1['method']): string {
  if (method === 'chain') return 'chains';
  return findMethod(method)?.label ?? `user-defined ${method}`;
}

/** Why the page does not allow a design, as far as can be told before it is built. */
export function breachOf(design: Design, restrictions: Restrictions): DesignError | undefined {
  const { h1, implementation } = design;
  const { methods = [], fs, wordLength, fractionLength } = restrictions;
  const breach = (field: string, rule: string): DesignError =>
    new DesignError(field, `This page ${rule}.`);
  if (fs !== undefined && design.fs !== fs) {
    return breach('fs', `holds the sample rate at ${formatHz(fs)}`);
  }
  const stages = stagesOf(h1);
  const barred = stages.findIndex(({ method }) => !allowsMethod(restrictions, method));
  if (barred >= 0) {
    return breach(
      `${stagePath(h1, barred)}.method`,
      `allows ${methods.map(methodName).join(', ')}, and not ${methodName(stages[barred].method)}`,
    );
  }
  if (wordLength !== undefined && implementation.arithmetic !== 'fixed') {
    return breach('implementation.arithmetic', 'holds the arithmetic at fixed point');
  }
  if (wordLength !== undefined && implementation.wordLength !== wordLength) {
    return breach('implementation.wordLength', `holds the word length at ${wordLength} bits`);
  }
  if (fractionLength !== undefined && implementation.fractionLength !== fractionLength) {
    return breach(
      'implementation.fractionLength',
      `holds the fraction length at ${fractionLength} bits`,
    );
  }
  return isSpecification(h1) && h1.order !== 'auto'
    ? orderBreach(h1.order, restrictions)
    : undefined;
}

/** Whether an edit that leads to this design is worth offering. */
export function permits(restrictions: Restrictions, design: Design): boolean {
  return !restrictions.readonly && !breachOf(design, restrictions);
}

/** The methods that may design H1, in the page's order. */
export function designMethods({ methods = methodIds() }: Restrictions): string[] {
  return methods.filter(findMethod);
}

export function orderBreach(
  order: number,
  { maxOrder = Infinity }: Restrictions,
): DesignError | undefined {
  if (order <= maxOrder) return undefined;
  return new DesignError(
    'h1.order',
    `That makes a filter of order ${order}, and this page allows at most ${maxOrder}. ` +
      'Relax the bands, lower the order or remove roots.',
  );
}

/** Gives a starting design the page's number format and allowed methods. It is not validated. */
export function conform(design: Design, restrictions: Restrictions): Design {
  const { wordLength, fractionLength } = restrictions;
  const firstAllowed = designMethods(restrictions).at(0);
  const allow = (one: Design): Design => {
    const { h1 } = one;
    const isBarred = h1 && findMethod(h1.method) && !allowsMethod(restrictions, h1.method);
    return isBarred && firstAllowed ? changeMethod(one, firstAllowed) : one;
  };
  const next = stagesOf(design.h1).reduce((one, _, index) => editStage(one, index, allow), design);
  const implementation = changeImplementation(next.implementation, {
    ...(wordLength !== undefined && { arithmetic: 'fixed', wordLength }),
    ...(fractionLength !== undefined && { fractionLength }),
  });
  // An IIR design touches its limits, so without a margin the rounding would make it miss them.
  const isNewlyRounded = implementation.arithmetic !== next.implementation.arithmetic;
  return { ...(isNewlyRounded ? spendSlack(next) : next), implementation };
}
