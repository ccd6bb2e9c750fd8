import { define } from '../shared/element/define.js';
import { SignalAnalyser } from './signal-analyser.js';

define('signal-analyser', SignalAnalyser);

export { SignalAnalyser };
export type { SignalErrorDetail, SignalLoadDetail } from './files/types.js';
