import type { Filter } from '../../../filter/types.js';
import { roundingOffset } from '../../../fixed/quantise-section.js';
import { isComplex } from '../../../response/cascade.js';
import { lines } from '../../layout.js';
import type { Lines } from '../../layout.js';
import { doubleText } from '../../numbers.js';
import { complexType } from './complex-arithmetic.js';
import { clamped, shiftRight } from './fixed-arithmetic.js';
import type { GroupCode } from './group-code.js';
import { cFunction, integerType } from './syntax.js';
import type { Definition } from './syntax.js';

/** The path of one sample from the input through the groups to the output. */
export interface SignalPath {
  /** The type of a real sample, or of each part of a complex one. */
  readonly inputPart: string;
  readonly outputPart: string;
  readonly inputType: string;
  readonly outputType: string;
  readonly definitions: readonly Definition[];
  /** The body of the step function. */
  readonly body: Lines;
}

/** Clips a word that does not fill its type, and applies the input factor. */
function loadFunction({ fixedPoint, design: { implementation } }: Filter): Definition | undefined {
  const { wordLength } = implementation;
  const shift = Math.round(-Math.log2(fixedPoint?.inputFactor ?? 1));
  const clips = ![8, 16, 32].includes(wordLength);
  if (!fixedPoint || (!clips && shift === 0)) return undefined;
  const word = integerType(wordLength);
  const offset = roundingOffset(shift, implementation);
  const jobs = [clips && `clipped to ${wordLength} bits`, shift > 0 && `divided by ${2 ** shift}`];
  const text = lines(
    `// The input, ${jobs.filter(Boolean).join(' and ')}.`,
    cFunction(
      `static ${word} load(int${wordLength > 30 && offset > 0 ? 64 : 32}_t x)`,
      clips && `x = ${clamped('x', wordLength)};`,
      offset > 0 && `x += ${offset};`,
      `return (${word})${shift > 0 ? `(${shiftRight('x', shift)})` : 'x'};`,
    ),
  );
  return { name: 'load', text };
}

/** The output is at the true level, so an output factor widens it. */
function partTypes({ fixedPoint, sections, design }: Filter): [string, string] {
  const { arithmetic, wordLength } = design.implementation;
  if (!fixedPoint) return arithmetic === 'single' ? ['float', 'float'] : ['double', 'double'];
  const outputBits = wordLength + Math.round(Math.log2(fixedPoint.outputFactor));
  const isAllFixed = fixedPoint.sections.length === sections.length;
  return [integerType(wordLength), isAllFixed ? integerType(outputBits) : 'double'];
}

export function signalPath(filter: Filter, name: string, codes: readonly GroupCode[]): SignalPath {
  const { fixedPoint, design } = filter;
  const complex = isComplex(filter.sections);
  const [inputPart, outputPart] = partTypes(filter);
  const typeOf = (part: string): string => (complex ? complexType(name, part).name : part);
  const [inputType, outputType] = [typeOf(inputPart), typeOf(outputPart)];
  const load = loadFunction(filter);
  const eachPart = (variable: string, of: (value: string, part: number) => string): string[] =>
    (complex ? [`${variable}.re`, `${variable}.im`] : [variable]).map(
      (value, part) => `${value} = ${of(value, part)};`,
    );
  const calls = (variable: string, isFixed: boolean): Lines =>
    codes
      .filter(({ group }) => (group.postShift !== undefined) === isFixed)
      .map(({ group, runsTwice }) =>
        runsTwice
          ? eachPart(variable, (value, part) => `run_${group.name}(state, ${part}, ${value})`)
          : `${variable} = run_${group.name}(state, ${variable});`,
      );
  const groupFunctions = codes.map(({ group, arithmetic: { sampleType }, runsTwice, body }) => ({
    name: `run_${group.name}`,
    text: cFunction(
      `static ${sampleType} run_${group.name}(${name}_state *state, ${runsTwice ? 'int part, ' : ''}${sampleType} x)`,
      body,
    ),
  }));

  const loading = load && eachPart('x', (value) => `load(${value})`);
  const factor = fixedPoint?.outputFactor ?? 1;
  const converts = factor > 1 || inputPart !== outputPart;
  const converted = (word: string): string =>
    outputPart === 'double'
      ? `${word} * ${doubleText(factor / 2 ** design.implementation.fractionLength)}`
      : outputPart === 'int16_t'
        ? `(int16_t)(${word} * ${factor})`
        : `(${outputPart})${word} * ${factor}`;
  const conversion = complex ? `{${converted('x.re')}, ${converted('x.im')}}` : converted('x');
  const chain = converts
    ? [calls('x', true), `${outputType} y = ${conversion};`, calls('y', false), 'return y;']
    : [codes.length === 0 && '(void)state;', calls('x', true), calls('x', false), 'return x;'];
  return {
    inputPart,
    outputPart,
    inputType,
    outputType,
    definitions: [
      ...codes.flatMap(({ arithmetic }) => arithmetic.definitions),
      ...[inputPart, outputPart].map((part) => complexType(name, part)),
      ...(load ? [load] : []),
      ...groupFunctions,
    ],
    body: [loading, codes.length === 1 && !converts ? codes[0].body : chain],
  };
}
