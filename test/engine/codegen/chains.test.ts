import { describe, expect, it } from 'vitest';
import { documentationSheets } from '../../../engine/codegen/targets/documentation/sheets.js';
import { reportPage } from '../../../engine/codegen/targets/documentation/report.js';
import { generateCode, parseProject, realize } from '../../../engine/index.js';
import { build, specify } from '../../support/specifications.js';

const lowpass = specify('elliptic', 'lowpass', [40, 55], 0.5, 60, { fs: 360 }).h1;
const notch = { method: 'notch', frequency: 20, bandwidth: 2, harmonics: 1 };
const chain = (stages, rest) => build({ fs: 360, h1: { method: 'chain', stages }, ...rest });
const textOf = (filter, target) => generateCode(filter, target).files[0].text;
const fixOf = (filter, target) => generateCode(filter, target).issues[0].fix;
const namesOf = ({ h1 }) => h1.stages.map(({ name }) => name);

describe('the export of a chain', () => {
  const stages = [
    { ...lowpass, name: 'Smooth' },
    { ...notch, name: 'Spare', enabled: false },
    { ...notch, name: 'Hum' },
  ];

  it.each(['c', 'python', 'documentation'])('tells of each stage in %s', (target) => {
    const text = textOf(chain(stages), target);
    expect(text).toMatch(/Chain of 3 stages/);
    expect(text).toMatch(
      /Stage 1: Elliptic lowpass.*Smooth.*1 to 3.*Bands met.*Stage 2.*Bypassed.*Stage 3.*Hum.*20 Hz/s,
    );
  });

  it('gives the parameters of a lone stage', () => {
    expect(textOf(build({ fs: 360, h1: notch }), 'c')).toMatch(/Parameters:.*20 Hz.*2 Hz/s);
  });

  it.each(['a\npassband|x|', `${'x'.repeat(84)} passband|x|`, '<script>*/\\'])(
    'keeps the name %j as text, also in a warning',
    (name) => {
      const filter = chain([{ ...lowpass, order: 2, name }]);
      for (const target of ['c', 'python', 'documentation']) {
        const text = textOf(filter, target);
        expect(text).toContain('Stage 1: Band');
        expect(text).not.toMatch(/^\W*(?<!> )passband\|x\|/m);
        expect(parseProject(text)).toMatchObject(filter.design);
      }
      expect(reportPage(filter, [])).not.toContain('<script');
      expect(documentationSheets(filter)[0].rows).toContainEqual({
        cells: ['Name', name.replace('\n', ' ')],
      });
    },
  );

  it('keeps the stages through the fixes of Verilog and CMSIS-DSP', () => {
    const moved = fixOf(chain(stages, { h2: { zeros: [{ re: 0.5 }], gain: 0.5 } }), 'verilog');
    expect(namesOf(moved.design)).toEqual(['Smooth', 'Spare', 'Hum', 'H2']);
    const long = { method: 'coefficients', sections: [{ b: [0.5], a: [1, 0, 0, 0.5] }] };
    const { design } = fixOf(chain([...stages, { ...long, name: 'Long' }]), 'cmsis');
    expect(design.h1.stages.slice(0, 3)).toEqual(chain(stages).design.h1.stages);
    expect(realize(design).chain[3].sections).toHaveLength(2);
  });

  it('says that one FIR replaces the stages', () => {
    expect(fixOf(chain(stages), 'xilinx').label).toContain('in place of all the stages');
  });
});
