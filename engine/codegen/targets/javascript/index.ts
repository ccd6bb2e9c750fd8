import type { Filter } from '../../../filter/types.js';
import { isComplex } from '../../../response/cascade.js';
import { cascadeOf } from '../../cascade.js';
import type { CascadeSection } from '../../cascade.js';
import { header } from '../../header.js';
import { NAME_OPTION, safeIdentifier } from '../../identifier.js';
import { lines } from '../../layout.js';
import { issuesOf, structureLimitation } from '../../limitations.js';
import type { Generator } from '../../types.js';
import { algebraOf } from './algebra.js';
import { FIXED_STRUCTURES, fixedCascade } from './fixed-point.js';
import { floatCascade, PASSES } from './floating-point.js';
import { sectionList } from './section-list.js';
import { webAudioProcessor, webAudioUsage } from './web-audio.js';

const REAL_FILTER = `/** A running filter. It keeps its state from one block to the next. */
export function createFilter() {
  let [real, imaginary] = [createStep(), createStep()];
  const run = (step, samples) => Float64Array.from(samples).map(step);
  return {
    process: (samples) => run(real, samples),
    processComplex: (re, im = new Float64Array(re.length)) => ({
      re: run(real, re),
      im: run(imaginary, im),
    }),
    reset() {
      [real, imaginary] = [createStep(), createStep()];
    },
  };
}`;

const COMPLEX_FILTER = `/** A running filter. It keeps its state from one block to the next. */
export function createFilter() {
  let step = createStep();
  return {
    process() {
      throw new TypeError('This filter is complex, and so is its output. Use processComplex.');
    },
    processComplex(re, im = new Float64Array(re.length)) {
      const y = { re: new Float64Array(re.length), im: new Float64Array(re.length) };
      for (let n = 0; n < re.length; n++) [y.re[n], y.im[n]] = step([re[n], im[n]]);
      return y;
    },
    reset() {
      step = createStep();
    },
  };
}`;

function moduleText(filter: Filter, name: string): string {
  const { fs, implementation } = filter.design;
  const cascade = cascadeOf(filter);
  const complex = isComplex(cascade);
  const single = implementation.arithmetic === 'single';
  const algebra = algebraOf(complex, single);
  const parts = [
    ...(filter.fixedPoint ? [fixedCascade(filter.fixedPoint, implementation, algebra)] : []),
    ...(cascade.some(({ fixed }) => !fixed) ? [floatCascade(cascade, single, algebra)] : []),
  ];
  const usage = [
    `import { createFilter } from './${name}.js';`,
    'const filter = createFilter();',
    `const ${complex ? '{ re, im } = filter.processComplex(xRe, xIm)' : 'y = filter.process(x)'}; // call it again with the next block`,
    filter.fixedPoint && 'Samples are integer / 2 ** fractionLength.',
    webAudioUsage(name, fs, complex),
  ];
  const sections = cascade.map(({ structure, b, bIm, a, aIm }) => ({ structure, b, bIm, a, aIm }));
  const blocks = [
    header(filter, 'javascript', usage),
    `export const fs = ${fs}; // Hz`,
    lines('/** In ascending powers of z^-1. */', sectionList('sections', sections, String)),
    ...algebra.definitions,
    ...parts.flatMap(({ definitions }) => definitions),
    lines(
      '/** A function from one input sample to the next output sample. */',
      'function createStep() {',
      '  const steps = [',
      parts.flatMap(({ steps }) => steps.map((step) => `    ${step},`)),
      '  ];',
      '  return (x) => steps.reduce((value, step) => step(value), x);',
      '}',
    ),
    complex ? COMPLEX_FILTER : REAL_FILTER,
    webAudioProcessor(name, complex),
  ];
  return `${blocks.join('\n\n')}\n`;
}

const hasCodeFor = ({ structure, fixed }: CascadeSection): boolean =>
  fixed ? FIXED_STRUCTURES.includes(structure) : structure in PASSES;

export const generator: Generator = {
  language: 'javascript',
  options: { name: NAME_OPTION },
  generate(filter, options) {
    const issues = issuesOf(filter, (one) => [
      structureLimitation(one, 'The JavaScript export', hasCodeFor),
    ]);
    if (issues.length > 0) return { issues };
    const name = safeIdentifier(options.name, 'text');
    return { files: [{ name: `${name}.js`, text: moduleText(filter, name) }] };
  },
};
