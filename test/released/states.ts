// Pages on which each element shows the parts that its default view lacks.
import { click, dropFile, fill, moveMouse, press } from '../support/input.js';
import { control, find, findAll, until } from '../support/page.js';

export interface State {
  /** The parts that this state is there to show. */
  parts?: string[];
  /** The attributes of the context around the element. */
  context?: string;
  design?: object;
  attributes?: string;
  content?: string;
  /** Markup that follows the element. */
  beside?: string;
  /** Runs once the page has settled. */
  act?(element: HTMLElement): Promise<unknown>;
}

const clickOn = (name: string) => async (element: HTMLElement) => {
  await until(() => findAll(element, 'button').length > 0);
  await click(control(element, name));
};
const pointAtPlot = (chart: Element) => moveMouse(find(chart, '[part=plot]'));

const ORDER_TOO_LOW = 'method="butterworth" order="2"';
const SCRIPT = `ClearH1; ShowH2DM; interface hz = {10, 1000, 1, 900};
  H = dcremover(hz); Num = getnum(H); Den = getden(H); Gain = getgain(H);`;
const EIGHT_BITS = { implementation: { arithmetic: 'fixed', wordLength: 8 } };
const SAMPLES = { name: 'samples.csv', content: 'a,b\n1,2\n3,4\n5,6\n' };

const BAD_SAMPLES = { ...SAMPLES, content: `${SAMPLES.content}x,y\n7,8` };

export const STATES: Record<string, State[]> = {
  'design-context': [
    {
      parts: ['notice'],
      async act(context) {
        location.hash = 'design=cut-short';
        await until(() => findAll(context, '[role=alert]').length > 0);
        history.replaceState(null, '', location.pathname + location.search);
      },
    },
  ],
  'design-notes': [{ parts: ['text'], design: { notes: 'A note' }, attributes: 'readonly' }],
  'filter-script': [
    { parts: ['sliders', 'slider', 'output'], content: SCRIPT },
    { parts: ['message'], content: 'Num = ;' },
  ],
  'filter-summary': [
    { parts: ['tabs'], attributes: 'format="c"' },
    { parts: ['issue'], attributes: 'format="xilinx"' },
    {
      parts: ['editor'],
      attributes: 'format="python"',
      async act(summary) {
        await until(() => findAll(summary, 'pre').length > 0);
        await click(control(summary, 'Edit'));
      },
    },
  ],
  'freq-response': [
    { parts: ['violation', 'readout'], context: ORDER_TOO_LOW, act: pointAtPlot },
    { parts: ['script-edges'], beside: `<filter-script sliders-only>${SCRIPT}</filter-script>` },
  ],
  'pz-editor': [
    {
      parts: ['quantised-zero', 'quantised-pole', 'count'],
      context: 'method="butterworth"',
      design: EIGHT_BITS,
    },
    {
      parts: ['guide', 'pointed', 'vectors'],
      attributes: 'vectors',
      beside: '<freq-response></freq-response>',
      async act(editor) {
        await click(control(editor, 'Next root'));
        await click(control(editor, 'Lock the frequency'));
        await pointAtPlot(editor.nextElementSibling);
      },
    },
  ],
  'quantisation-panel': [{ parts: ['warning', 'message'], design: EIGHT_BITS }],
  'signal-analyser': [
    {
      parts: ['mark', 'measurements', 'panel'],
      attributes: 'sources="sine" measure="differences"',
      act: clickOn('Measure'),
    },
    { parts: ['listen'], act: clickOn('Listen') },
    { parts: ['file'], act: (analyser) => dropFile(analyser, SAMPLES) },
    { parts: ['import'], act: (analyser) => dropFile(analyser, BAD_SAMPLES) },
    { parts: ['message'], attributes: 'src="data:text/csv,"' },
  ],
  'spec-table': [
    {
      parts: ['message'],
      design: { h1: { method: 'coefficients', sections: [{ b: [1], a: [1, -2] }] } },
    },
    {
      parts: ['actions'],
      attributes: 'manual',
      async act(table) {
        await fill(control(table, 'Sample rate'), '96k');
        await press('Enter');
      },
    },
  ],
};
