import { isBuiltin } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import { projectRoot } from '../lib/paths.mjs';

/** The top-level folders that each one may import from. */
const REACHABLE = {
  engine: ['engine'],
  src: ['src', 'engine'],
  components: ['components', 'src', 'engine'],
  stories: ['stories'],
};

/** An engine folder imports only from itself and from the rows above its own. */
const ENGINE_LAYERS = [
  ['math'],
  ['units', 'structures'],
  ['design'],
  ['response'],
  ['sections'],
  ['iir', 'fir'],
  ['methods'],
  ['validation'],
  ['script'],
  ['fixed'],
  ['filter'],
  ['process'],
  ['analysis'],
  ['signals'],
  ['editing'],
  ['formats'],
  ['codegen'],
  ['entries'],
];

const DOM_PACKAGE = /^(lit|lit-html|lit-element|@lit|@lit-labs|d3-selection|d3-zoom)(\/|$)/;
const OWN_PACKAGE = /^passband(\/|$)/;

/** Files directly in engine/, such as its index, stand above every folder. */
function placeOf(path) {
  const [top, ...rest] = relative(projectRoot, path).split(sep);
  return { top, folder: rest.length > 1 ? rest[0] : undefined };
}

const layerOf = (folder) =>
  folder ? ENGINE_LAYERS.findIndex((layer) => layer.includes(folder)) : Infinity;

function packageProblem(from, specifier) {
  if (isBuiltin(specifier)) return 'nodeApi';
  if (from.top === 'engine' && DOM_PACKAGE.test(specifier)) return 'domPackage';
  if (from.top !== 'stories' && OWN_PACKAGE.test(specifier)) return 'ownPackage';
  return undefined;
}

function fileProblem(from, to) {
  if (!REACHABLE[from.top].includes(to.top)) return 'direction';
  if (to.top !== 'engine') return undefined;
  if (from.top !== 'engine') return to.folder === 'entries' ? undefined : 'innerFile';
  if (from.folder === to.folder) return undefined;
  if (layerOf(from.folder) < 0 || layerOf(to.folder) < 0) return 'unlisted';
  return layerOf(to.folder) < layerOf(from.folder) ? undefined : 'layer';
}

/** ESLint rule: imports point one way, between the top-level folders and inside the engine. */
export const importDirection = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      direction: '{{top}}/ imports files only from {{reachable}}.',
      innerFile: 'Import the engine through a file of engine/entries, and add the name there.',
      layer: 'An engine folder imports only from earlier ones: {{layers}}.',
      unlisted: 'Give the new engine folder a place in scripts/lint/import-direction.mjs.',
      nodeApi: 'This code runs in browsers, so it cannot use the Node API.',
      domPackage: 'The engine has no DOM and no Lit.',
      ownPackage: 'Import the source file, not the built package.',
    },
  },
  create(context) {
    const from = placeOf(context.filename);
    if (!(from.top in REACHABLE)) return {};
    const data = {
      top: from.top,
      reachable: REACHABLE[from.top].join(', '),
      layers: ENGINE_LAYERS.map((layer) => layer.join(', ')).join(' < '),
    };
    function check({ source }) {
      const specifier = source?.value ?? source?.quasis?.[0].value.cooked;
      if (typeof specifier !== 'string') return;
      const messageId = /^[./]/.test(specifier)
        ? fileProblem(from, placeOf(resolve(dirname(context.filename), specifier)))
        : packageProblem(from, specifier);
      if (messageId) context.report({ node: source, messageId, data });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};
