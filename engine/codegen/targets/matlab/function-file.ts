import type { Filter } from '../../../filter/types.js';
import { cascadeOf } from '../../cascade.js';
import type { CascadeSection } from '../../cascade.js';
import { header } from '../../header.js';
import { NAME_OPTION, safeIdentifier } from '../../identifier.js';
import { LANGUAGES } from '../../languages.js';
import { indent, lines } from '../../layout.js';
import { issuesOf, structureLimitation } from '../../limitations.js';
import type { GeneratedFile, Generator, OptionValue } from '../../types.js';
import { coefficientsFunction } from './coefficients.js';
import { LOCAL, REMARK } from './dialect.js';
import type { Dialect } from './dialect.js';
import { FIXED_PASSES, fixedCascade } from './fixed-point.js';
import { FLOAT_PASSES, floatCascade } from './floating-point.js';

/** Built-ins that any export calls, or that its user's script is likely to. */
const BUILT_INS = `abs cell complex conv double error exec fft filter floor freqz imag isempty isnan
  isreal length log2 max min plot real reshape single size sosfilt struct sum zeros`.split(/\s+/);

/** All that follows the main function's first line. */
function functionsOf(filter: Filter, dialect: Dialect): string {
  const cascade = cascadeOf(filter);
  const { fixedPoint } = filter;
  const { implementation } = filter.design;
  const single = implementation.arithmetic === 'single';
  const parts = [
    ...(fixedPoint ? [fixedCascade(cascade, fixedPoint, implementation)] : []),
    ...(cascade.some(({ fixed }) => !fixed) ? [floatCascade(cascade, single, dialect)] : []),
  ];
  const main = lines(
    `c = ${LOCAL}coefficients();
if nargin == 0
  y = c;
  return;
end
if min(size(x)) > 1
  error('Give one channel, as a vector.');
end
if nargin < 2 || isempty(state)
  state = cell(${Math.max(cascade.length, 1)}, 2);
end
y = double(x(:));
if isempty(y)
  return;
end`,
    parts.map(({ steps }) => steps),
    'y = reshape(y, size(x, 1), size(x, 2));',
  );
  const blocks = [
    lines(indent(main, 2), 'end'),
    coefficientsFunction(filter, cascade),
    ...parts.flatMap(({ functions }) => functions),
  ];
  const text = blocks.join('\n\n');
  return dialect.language === 'scilab' ? text.replace('reshape(', 'matrix(') : text;
}

function functionFile(filter: Filter, wanted: OptionValue, dialect: Dialect): GeneratedFile {
  const { language, extension, hasLocalFunctions, load } = dialect;
  const functions = functionsOf(filter, dialect);
  // The function must hide none of the names that its own code uses.
  const code = functions.replace(new RegExp(`${REMARK}.*|'\\w.*'`, 'g'), '');
  const name = safeIdentifier(wanted, language, [...BUILT_INS, ...code.match(/\b[a-z]\w*/g)!]);
  const file = `${name}.${extension}`;
  const usage = [
    load?.(file),
    `[y, state] = ${name}(x);`,
    `[y, state] = ${name}(next_block, state);`,
    `c = ${name}();  gives fs and the coefficients`,
    filter.fixedPoint && `Samples are integer / 2^${filter.design.implementation.fractionLength}.`,
  ];
  const text = lines(
    header(filter, language, usage),
    '',
    `function [y, state] = ${name}(x, state)`,
    functions
      .replaceAll(LOCAL, hasLocalFunctions ? '' : `${name}_`)
      .replaceAll(REMARK, LANGUAGES[language].comment),
    '',
  );
  return { name: file, text };
}

const hasCodeFor = ({ structure, fixed }: CascadeSection): boolean =>
  structure in (fixed ? FIXED_PASSES : FLOAT_PASSES);

/** One file with a streaming function, `[y, state] = name(x, state)`. */
export function dialectGenerator(dialect: Dialect): Generator {
  return {
    language: dialect.language,
    options: { name: NAME_OPTION },
    generate(filter, { name }) {
      const issues = issuesOf(filter, (one) => [
        structureLimitation(one, 'This export', hasCodeFor),
      ]);
      return issues.length > 0 ? { issues } : { files: [functionFile(filter, name, dialect)] };
    },
  };
}
