import { define } from '../shared/element/define.js';
import { QuantisationPanel } from './quantisation-panel.js';

define('quantisation-panel', QuantisationPanel);

export { QuantisationPanel };
