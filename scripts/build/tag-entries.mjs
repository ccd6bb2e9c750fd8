import { fromRoot } from '../lib/paths.mjs';

const PREFIX = '\0tag:';
const built = (path) => JSON.stringify(fromRoot('dist', 'components', path));

export const tagEntry = (tag) => PREFIX + tag;

/** Rollup plugin for each tag's own script. It defines `<design-context>` too, so one is enough. */
export function tagEntries() {
  return {
    name: 'tag-entries',
    resolveId: (source) => (source.startsWith(PREFIX) ? source : null),
    load: (id) =>
      id.startsWith(PREFIX)
        ? `import ${built('design-context/define.js')};
           export * from ${built(`${id.slice(PREFIX.length)}/define.js`)};`
        : null,
  };
}
