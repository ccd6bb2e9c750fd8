import { define } from '../shared/element/define.js';
import { SpecTable } from './spec-table.js';

define('spec-table', SpecTable);

export { SpecTable };
