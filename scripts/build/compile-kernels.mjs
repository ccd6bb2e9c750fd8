/** Compiles kernels/ to WebAssembly. Run as a program, it writes the module that the engine imports. */
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { main as asc } from 'assemblyscript/asc';
import { fromRoot, projectRoot } from '../lib/paths.mjs';

export const KERNEL_MODULE = fromRoot('engine', 'math', 'simd', 'binary.ts');

const OPTIONS = '-O3 --enable simd --runtime stub --noAssert --initialMemory 1 --outFile simd.wasm';

/** The text of KERNEL_MODULE. */
export async function compileKernels() {
  let binary;
  const { error, stderr } = await asc(
    ['kernels/index.ts', '--baseDir', projectRoot, ...OPTIONS.split(' ')],
    { writeFile: (_name, contents) => (binary = Buffer.from(contents)) },
  );
  if (error) throw new Error(`${error.message}\n${stderr}`);
  return (
    '// Written from kernels/ by `npm run build:kernels`.\n\n' +
    '/** A WebAssembly module, in Base64. */\n' +
    `export const BINARY: string =\n  '${binary.toString('base64')}';\n`
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(KERNEL_MODULE, await compileKernels());
}
