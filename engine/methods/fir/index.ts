import { equiripple } from './equiripple.js';

export const FIR_METHODS = { equiripple };
