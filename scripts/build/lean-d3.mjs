/** d3-zoom imports these for animated zooms, which the charts never start. */
const STAND_INS = new Map([
  ['d3-transition', 'export function interrupt() {}'],
  ['d3-interpolate', 'export const interpolateZoom = undefined;'],
]);

const isNotIn = (names) => `(?!(?:${names.replaceAll(' ', '|')})\\b)`;

/** By package: the definitions that nothing reaches from components/chart/zoom.ts. */
const UNUSED = {
  'd3-selection': [
    new RegExp(
      `^ {2}${isNotIn('call datum each filter node on property style')}\\w+: selection_\\w+,$`,
      'gm',
    ),
    /^(EnterNode|Local)\.prototype = [^]*?^};$/gm,
  ],
  'd3-zoom': [
    new RegExp(
      `^ {2}zoom\\.${isNotIn('clickDistance filter on touchable wheelDelta')}\\w+ = function[^]*?^ {2}};$`,
      'gm',
    ),
    /(?<=^ {2}function dblclicked\(.*\) \{\n)[^]*?(?=^ {2}}$)/gm,
  ],
};

/** Rollup plugin that leaves out the parts of d3 that tree shaking cannot see are unused. */
export function leanD3() {
  return {
    name: 'lean-d3',
    resolveId: (source, importer) =>
      STAND_INS.has(source) && importer?.includes('d3-zoom') ? `\0${source}` : null,
    load: (id) => (id.startsWith('\0') ? STAND_INS.get(id.slice(1)) : null),
    transform(code, id) {
      const unused = UNUSED[/node_modules[\\/](d3-\w+)/.exec(id)?.[1]];
      return unused?.reduce((rest, pattern) => rest.replace(pattern, ''), code);
    },
  };
}
