import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { compileKernels, KERNEL_MODULE } from '../../scripts/build/compile-kernels.mjs';

it('ships the WebAssembly that kernels/ compiles to', async () => {
  const shipped = readFileSync(KERNEL_MODULE, 'utf8').replaceAll('\r\n', '\n');
  expect(shipped, 'Run `npm run build:kernels`.').toBe(await compileKernels());
});
