import { strToU8, zipSync } from 'fflate';
import type { GeneratedFile } from '../../engine/entries/exports.js';

export function zipFiles(files: readonly GeneratedFile[]): Uint8Array {
  return zipSync(Object.fromEntries(files.map(({ name, text }) => [name, strToU8(text)])));
}
