import '../design-context/define.js';
import '../design-notes/define.js';
import '../design-toolbar/define.js';
import '../filter-script/define.js';
import '../filter-summary/define.js';
import '../freq-response/define.js';
import '../pz-editor/define.js';
import '../quantisation-panel/define.js';
import '../signal-analyser/define.js';
import '../spec-table/define.js';
import { define } from '../shared/element/define.js';
import { FilterDesigner } from './filter-designer.js';

define('filter-designer', FilterDesigner);

export { FilterDesigner };
