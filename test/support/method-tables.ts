// Derives the manual's tables of methods from the entries. Its test writes them with `-u`.
import { BUILT_IN_METHODS } from '../../engine/methods/built-in.js';
import { typeOf } from '../../engine/methods/parameter-types.js';

const row = (...cells) => `| ${cells.join(' | ')} |`;
const table = (headings, rows) =>
  [row(...headings), row(...headings.map(() => '---')), ...rows].join('\n');

function parameterRows(id, { parameters }, form) {
  return Object.entries<object>(parameters).map(([name, one], index) =>
    row(
      index === 0 ? `\`${id}\`${form}` : '',
      `\`${name}\``,
      typeOf(one).describe(one),
      one.default === undefined ? 'None' : `\`${JSON.stringify(one.default).replaceAll('"', '')}\``,
    ),
  );
}

const entries = Object.entries<object>(BUILT_IN_METHODS);

export const METHOD_TABLES = {
  methods: table(
    ['`method`', 'Name', 'What it gives'],
    entries.map(([id, { label, tradeOff }]) => row(`\`${id}\``, label, tradeOff)),
  ),
  parameters: table(
    ['`method`', 'Parameter', 'Takes', 'Default'],
    entries.flatMap(([id, method]) => [
      ...(method.design ? parameterRows(id, method, '') : []),
      ...(method.fromBands ? parameterRows(id, method.fromBands, ', from bands') : []),
    ]),
  ),
};
