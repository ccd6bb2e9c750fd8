import { define } from '../shared/element/define.js';
import { FilterScript } from './filter-script.js';

define('filter-script', FilterScript);

export { FilterScript };
