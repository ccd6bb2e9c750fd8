import { wavSteps } from '../../engine/formats/write-wav.js';
import { finish } from '../../engine/math/finish.js';

export const writeWav = (audio, encoding = 'float32') => finish(wavSteps(audio, encoding));
