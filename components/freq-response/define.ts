import { define } from '../shared/element/define.js';
import { FreqResponse } from './freq-response.js';

define('freq-response', FreqResponse);

export { FreqResponse };
