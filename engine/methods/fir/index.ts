import { equiripple } from './equiripple.js';
import { gaussian } from './gaussian.js';
import { kaiser } from './kaiser.js';
import { leastSquares } from './least-squares.js';
import { movingAverage } from './moving-average.js';
import { raisedCosine } from './raised-cosine.js';
import { savitzkyGolay } from './savitzky-golay.js';
import { windowMethod } from './window.js';

export const FIR_METHODS = {
  equiripple,
  kaiser,
  'least-squares': leastSquares,
  window: windowMethod,
  'moving-average': movingAverage,
  'savitzky-golay': savitzkyGolay,
  gaussian,
  'raised-cosine': raisedCosine,
};
