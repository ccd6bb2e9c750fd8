import { rmSync } from 'node:fs';
import { basename, isAbsolute } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { elementTags, workerModules } from './scripts/build/entries.mjs';
import { leanD3 } from './scripts/build/lean-d3.mjs';
import { litWithoutDom } from './scripts/build/lit-without-dom.mjs';
import { licenceNotices, minify } from './scripts/build/minify.mjs';
import { minifyTemplates } from './scripts/build/minify-templates.mjs';
import { oneChunkBelow, tagEntries, tagEntry } from './scripts/build/tag-entries.mjs';

const workers = workerModules();
const entries = [
  'components/index',
  'components/design-context/on-demand',
  'src/index',
  'engine/index',
  ...elementTags().map((tag) => `components/${tag}/define`),
  ...workers,
];

// Without a condition, any NODE_ENV but "production" would bundle Lit's development build.
const fromPackages = () => [
  leanD3(),
  nodeResolve({ browser: true, exportConditions: ['production'] }),
  commonjs({ include: /node_modules/ }),
];

function onwarn(warning, warn) {
  if (['UNRESOLVED_IMPORT', 'MISSING_EXPORT'].includes(warning.code))
    throw new Error(warning.message);
  const isInPackage = (warning.ids ?? [warning.id]).every((id) => id?.includes('node_modules'));
  if (!isInPackage) warn(warning);
}

/** One file and one declaration per source file, for bundlers and Node. */
const modules = {
  input: entries.map((entry) => `${entry}.ts`),
  external: (id, importer) => Boolean(importer) && !id.startsWith('.') && !isAbsolute(id),
  output: { dir: 'dist', preserveModules: true, preserveModulesRoot: '.' },
  plugins: [
    { name: 'clean', buildStart: () => rmSync('dist', { recursive: true, force: true }) },
    typescript({ tsconfig: 'tsconfig.build.json' }),
    minifyTemplates(),
  ],
  onwarn,
};

/** A worker has no import map, and bundlers may copy it as it is, so it becomes one whole file. */
const selfContained = (worker) => ({
  input: `dist/${worker}.js`,
  output: { file: `dist/${worker}.js`, inlineDynamicImports: true },
  plugins: fromPackages(),
  onwarn,
});

/** A file that uses d3 takes it along, so that a bundler gets no more of it than is used. */
const withD3 = (module) => ({
  input: `dist/${module}.js`,
  external: (id, importer) =>
    id === 'lit' || (id.startsWith('.') && !importer.includes('node_modules')),
  output: { file: `dist/${module}.js` },
  plugins: fromPackages(),
  onwarn,
});

const forScriptTags = (input, output, ...plugins) => ({
  input,
  preserveEntrySignatures: 'allow-extension',
  output: { dir: 'dist/cdn', ...output },
  plugins: [...plugins, litWithoutDom(), ...fromPackages(), minify()],
  onwarn,
});

/** Every element in one script. It shares no chunk with the others, since one file packs best. */
const wholeKit = forScriptTags({ passband: 'dist/components/index.js' }, {}, licenceNotices());

const singleTags = forScriptTags(
  Object.fromEntries(elementTags().map((tag) => [tag, tagEntry(tag)])),
  {
    chunkFileNames: 'tags-[name]-[hash].js',
    manualChunks: oneChunkBelow(tagEntry('freq-response'), 'core'),
  },
  tagEntries(),
);

const cdnWorker = (worker) => ({
  input: `dist/${worker}.js`,
  output: { file: `dist/cdn/${basename(worker)}.js` },
  plugins: [minify()],
  onwarn,
});

// The order matters: each build reads what the earlier ones wrote.
export default [
  modules,
  wholeKit,
  singleTags,
  withD3('components/chart/zoom'),
  ...workers.map(selfContained),
  ...workers.map(cdnWorker),
];
