import type { ByStructure } from '../../../structures/structures.js';
import type { CascadeSection } from '../../cascade.js';
import type { Lines } from '../../layout.js';
import { kindOf } from '../../section-groups.js';
import { assignSum, declareSample } from './arithmetic.js';
import type { Arithmetic, Term } from './arithmetic.js';
import { block, loop } from './syntax.js';

/** A member of the state struct. */
export interface Member {
  readonly type: string;
  readonly name: string;
  readonly dimensions: readonly number[];
  readonly meaning: string;
}

/** What a structure is written with. */
export interface Context {
  readonly arithmetic: Arithmetic;
  /** What is done with a feedback product. */
  readonly sign: Term[0];
  /** The name of a coefficient table. */
  table(name: string): string;
  /** Adds a member to the state, and returns the expression that reaches it. */
  member(member: Member): string;
}

interface Biquad {
  readonly meaning: string;
  readonly stateLength: number;
  readonly stateType: 'sampleType' | 'sumType';
  /** Turns `x` into `y`, with the coefficients at `c` and the state at `s`. */
  step(context: Context): Lines;
}

// prettier-ignore
export const BIQUADS: ByStructure<Biquad> = {
  df1: {
    meaning: 'x1, x2, y1, y2',
    stateLength: 4,
    stateType: 'sampleType',
    step: ({ arithmetic, sign }) => [
      declareSample(arithmetic, 'y', undefined, ['+', 'c->b0', 'x'], ['+', 'c->b1', 's[0]'],
        ['+', 'c->b2', 's[1]'], [sign, 'c->a1', 's[2]'], [sign, 'c->a2', 's[3]']),
      's[1] = s[0];', 's[0] = x;', 's[3] = s[2];', 's[2] = y;',
    ],
  },
  df2: {
    meaning: 'w1, w2',
    stateLength: 2,
    stateType: 'sampleType',
    step: ({ arithmetic, sign }) => [
      declareSample(arithmetic, 'w', arithmetic.widen('x'), [sign, 'c->a1', 's[0]'], [sign, 'c->a2', 's[1]']),
      declareSample(arithmetic, 'y', undefined, ['+', 'c->b0', 'w'], ['+', 'c->b1', 's[0]'], ['+', 'c->b2', 's[1]']),
      's[1] = s[0];', 's[0] = w;',
    ],
  },
  df2t: {
    meaning: 'two partial sums',
    stateLength: 2,
    stateType: 'sumType',
    step: ({ arithmetic, sign }) => [
      declareSample(arithmetic, 'y', 's[0]', ['+', 'c->b0', 'x']),
      assignSum(arithmetic, 's[0]', 's[1]', ['+', 'c->b1', 'x'], [sign, 'c->a1', 'y']),
      assignSum(arithmetic, 's[1]', undefined, ['+', 'c->b2', 'x'], [sign, 'c->a2', 'y']),
    ],
  },
};

/** Runs `x` through a table of biquads, and returns it. */
export function biquadLoop(
  context: Context,
  { meaning, stateLength, stateType, step }: Biquad,
  rowTag: string,
  count: number,
): Lines {
  const type = context.arithmetic[stateType];
  const delays = context.member({
    type,
    name: 'delays',
    dimensions: [count, stateLength],
    meaning: `${meaning} for each biquad`,
  });
  return [
    loop(
      0,
      count,
      `const struct ${rowTag} *c = &${context.table('coefficients')}[k];`,
      `${type} *s = ${delays}[k];`,
      step(context),
      'x = y;',
    ),
    'return x;',
  ];
}

/** Runs `x` through a section with `forward` values in b and `backward` in a. */
type LongSection = (context: Context, forward: number, backward: number) => Lines;

function delayLine(context: Context, name: string, length: number): [Lines, Lines] {
  const type = context.arithmetic.sampleType;
  const line = context.member({ type, name, dimensions: [length], meaning: 'newest first' });
  return [
    `${type} *${name} = ${line};`,
    length > 1 && `memmove(${name} + 1, ${name}, ${length - 1} * sizeof *${name});`,
  ];
}

function addAll(context: Context, length: number, term: Term): Lines {
  return loop(0, length, assignSum(context.arithmetic, 'sum', 'sum', term));
}

const direct: LongSection = ({ arithmetic, member, table }, length) => {
  const { sampleType: type, sumType, zero } = arithmetic;
  const ring = member({ type, name: 'inputs', dimensions: [length], meaning: 'a ring' });
  const newest = member({ type: 'int', name: 'newest', dimensions: [], meaning: 'its index' });
  return [
    `${newest} = (${newest} > 0 ? ${newest} : ${length}) - 1;`,
    `${ring}[${newest}] = x;`,
    `${sumType} sum = ${zero};`,
    block(
      `for (int k = 0, at = ${newest}; k < ${length}; k++)`,
      assignSum(arithmetic, 'sum', 'sum', ['+', `${table('b')}[k]`, `${ring}[at]`]),
      `if (++at == ${length}) at = 0;`,
    ),
    `return ${arithmetic.store('sum')};`,
  ];
};

const df1: LongSection = (context, forward, backward) => {
  const { arithmetic, sign, table } = context;
  const [inputs, ageInputs] = delayLine(context, 'inputs', forward);
  const [outputs, ageOutputs] = delayLine(context, 'outputs', backward);
  return [
    [inputs, outputs, ageInputs, 'inputs[0] = x;'],
    `${arithmetic.sumType} sum = ${arithmetic.zero};`,
    addAll(context, forward, ['+', `${table('b')}[k]`, 'inputs[k]']),
    addAll(context, backward, [sign, `${table('a')}[k]`, 'outputs[k]']),
    [ageOutputs, `outputs[0] = ${arithmetic.store('sum')};`, 'return outputs[0];'],
  ];
};

const df2: LongSection = (context, forward, backward) => {
  const { arithmetic, sign, table } = context;
  const [line, age] = delayLine(context, 'w', Math.max(forward, backward));
  return [
    line,
    `${arithmetic.sumType} sum = ${arithmetic.widen('x')};`,
    addAll(context, backward, [sign, `${table('a')}[k]`, 'w[k]']),
    [age, `w[0] = ${arithmetic.store('sum')};`, `sum = ${arithmetic.zero};`],
    addAll(context, forward, ['+', `${table('b')}[k]`, 'w[k]']),
    `return ${arithmetic.store('sum')};`,
  ];
};

const transposed: LongSection = ({ arithmetic, sign, member, table }, forward, backward) => {
  const type = arithmetic.sumType;
  const meaning = 'partial sums, of which the last stays zero';
  return [
    `${type} *s = ${member({ type, name: 'sums', dimensions: [forward], meaning })};`,
    declareSample(arithmetic, 'y', 's[0]', ['+', `${table('b')}[0]`, 'x']),
    loop(1, forward, assignSum(arithmetic, 's[k - 1]', 's[k]', ['+', `${table('b')}[k]`, 'x'])),
    loop(0, backward, assignSum(arithmetic, 's[k]', 's[k]', [sign, `${table('a')}[k]`, 'y'])),
    'return y;',
  ];
};

/** With `padsNumerator`, the code needs b to be padded with zeros to one more value than a has. */
export const LONG_SECTIONS: ByStructure<{ write: LongSection; padsNumerator?: boolean }> = {
  df1: { write: df1 },
  df2: { write: df2 },
  df2t: { write: transposed, padsNumerator: true },
  direct: { write: direct },
  transposed: { write: transposed },
};

export function hasCodeFor(section: CascadeSection): boolean {
  return section.structure in (kindOf(section) === 'biquads' ? BIQUADS : LONG_SECTIONS);
}
