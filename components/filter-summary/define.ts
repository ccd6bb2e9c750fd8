import { define } from '../shared/element/define.js';
import { FilterSummary } from './filter-summary.js';

define('filter-summary', FilterSummary);

export { FilterSummary };
export { registerTarget } from '../../engine/entries/exports.js';
