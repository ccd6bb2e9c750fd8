// The provider comes first, so that the others find it as they are defined.
export * from './design-context/define.js';
export * from './filter-script/define.js';
export * from './filter-summary/define.js';
export * from './freq-response/define.js';
export * from './pz-editor/define.js';
export * from './quantisation-panel/define.js';
export * from './signal-analyser/define.js';
export * from './spec-table/define.js';
export * from './design-notes/define.js';
export * from './design-toolbar/define.js';
export * from './filter-designer/define.js';
export * from '../src/index.js';
