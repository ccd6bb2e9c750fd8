// released.json lists what users may rely on. A release may add to it, and never removes from it.
import ts from 'typescript';
import { beforeAll, describe, expect, it } from 'vitest';
import { fromRoot } from '../../scripts/lib/paths.mjs';
import manifest from '../../package.json' with { type: 'json' };
import released from './released.json' with { type: 'json' };

/** The source of the file that package.json gives for an import such as `passband/engine`. */
function sourceOf(entry: string): string {
  const subpath = entry.replace('passband', '.');
  const target = manifest.exports[subpath] ?? manifest.exports['./*'];
  const built = target.default.replace('*', subpath.slice('./'.length));
  return fromRoot(built.replace('./dist/', '').replace(/\.js$/, '.ts'));
}

let program: ts.Program;

beforeAll(() => {
  const options = { module: ts.ModuleKind.NodeNext, types: [], noLib: true };
  program = ts.createProgram(Object.keys(released.entries).map(sourceOf), options);
}, 120_000);

describe.each(Object.entries(released.entries))('%s', (entry, { values, types }) => {
  it('exports every released value', async () => {
    const module = await import(sourceOf(entry));
    expect(values.filter((name) => module[name] === undefined)).toEqual([]);
  });

  if (types.length === 0) return;

  it('exports every released type', () => {
    const checker = program.getTypeChecker();
    const module = checker.getSymbolAtLocation(program.getSourceFile(sourceOf(entry)));
    const names = checker.getExportsOfModule(module).map(({ name }) => name);
    expect(types.filter((name) => !names.includes(name))).toEqual([]);
  });
});
