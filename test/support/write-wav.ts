import { wavSteps } from '../../engine/formats/audio/write-wav.js';
import { runSteps } from '../../engine/math/run-steps.js';

export const writeWav = (audio, encoding = 'float32') => runSteps(wavSteps(audio, encoding));
