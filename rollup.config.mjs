import { rmSync } from 'node:fs';
import { basename, isAbsolute } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { elementTags, workerModules } from './scripts/build/entries.mjs';
import { litWithoutDom } from './scripts/build/lit-without-dom.mjs';
import { licenceNotices, minify } from './scripts/build/minify.mjs';
import { tagEntries, tagEntry } from './scripts/build/tag-entries.mjs';

const workers = workerModules();
const entries = [
  'components/index',
  'src/index',
  'engine/index',
  ...elementTags().map((tag) => `components/${tag}/define`),
  ...workers,
];

// Without a condition, any NODE_ENV but "production" would bundle Lit's development build.
const fromPackages = () => [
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

/** For script tags: passband.js with every element, and a script for each tag. They share chunks. */
const cdn = {
  input: {
    passband: 'dist/components/index.js',
    ...Object.fromEntries(elementTags().map((tag) => [tag, tagEntry(tag)])),
  },
  output: { dir: 'dist/cdn' },
  plugins: [tagEntries(), litWithoutDom(), ...fromPackages(), minify(), licenceNotices()],
  onwarn,
};

const cdnWorker = (worker) => ({
  input: `dist/${worker}.js`,
  output: { file: `dist/cdn/${basename(worker)}.js` },
  plugins: [minify()],
  onwarn,
});

// The order matters: each build reads what the earlier ones wrote.
export default [modules, cdn, ...workers.map(selfContained), ...workers.map(cdnWorker)];
