import { describe, expect, it, onTestFinished } from 'vitest';
import { CATALOGUE } from '../../../engine/codegen/catalogue.js';
import { implementationFix } from '../../../engine/codegen/fixes.js';
import { runGenerator } from '../../../engine/codegen/run-generator.js';
import { generateCode, realize, registerTarget } from '../../../engine/index.js';
import { build } from '../../support/specifications.js';

const filter = build({});

const acme = {
  label: 'Acme',
  language: 'c',
  options: {
    flip: { label: 'Flip', default: false },
    radix: {
      label: 'Radix',
      default: 10,
      choices: [10, 16].map((value) => ({ value, label: '' })),
    },
  },
  generate: ({ design }, options) =>
    design.implementation.structure === 'df1'
      ? { files: [{ name: 'a.h', text: JSON.stringify(options) }] }
      : {
          issues: [{ message: 'No.', fix: implementationFix(design, 'Use', { structure: 'df1' }) }],
        },
};

describe('generateCode', () => {
  it('lists the known targets and options when given others', () => {
    expect(() => generateCode(filter, 'cobol')).toThrow(/no target "cobol".*documentation, python/);
    expect(() => generateCode(filter, 'constructor')).toThrow(/no target/);
    expect(() => generateCode(filter, 'python', { nmae: 'x' })).toThrow(/"nmae".*options are name/);
    expect(() => generateCode(filter, 'python', { name: 3 })).toThrow(/"name" must be a string/);
    expect(() => generateCode(filter.design, 'python')).toThrow(/realize\(design\)/);
  });

  it.each(Object.entries(CATALOGUE))('gives what the lazy %s gives', async (id, { load }) => {
    expect(runGenerator((await load()).generator, filter)).toEqual(generateCode(filter, id));
  });
});

describe('registerTarget', () => {
  it('adds a target whose fix survives JSON and whose options are checked', () => {
    onTestFinished(registerTarget('acme', acme));
    const { files, issues } = JSON.parse(JSON.stringify(generateCode(filter, 'acme')));
    expect(files).toEqual([]);
    const fixed = realize(issues[0].fix.design);
    expect(generateCode(fixed, 'acme', { radix: 16 })).toEqual({
      files: [{ name: 'a.h', text: '{"flip":false,"radix":16}' }],
      issues: [],
    });
    expect(() => generateCode(fixed, 'acme', { radix: 2 })).toThrow(/one of 10, 16, not 2/);
  });

  it('keeps its targets where an earlier release on the same page looks for them', () => {
    onTestFinished(registerTarget('acme', acme));
    const { targets, listeners } = globalThis[Symbol.for('passband.targets')];
    expect(targets.get('acme')).toBe(acme);
    expect(listeners).toBeInstanceOf(Set);
  });

  it('can be undone', () => {
    registerTarget('acme', acme)();
    expect(() => generateCode(filter, 'acme')).toThrow(/no target/);
  });

  it('refuses what cannot work', () => {
    expect(() => registerTarget('python', acme)).toThrow(/built-in/);
    expect(() => registerTarget('two words', acme)).toThrow(/no spaces/);
    expect(() => registerTarget('acme', { label: 'Acme' })).toThrow(/generate/);
    onTestFinished(registerTarget('acme', { ...acme, generate: () => 'text' }));
    expect(() => generateCode(filter, 'acme')).toThrow(/must return \{ files/);
  });
});
