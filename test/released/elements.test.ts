// Every released tag, checked on the running element against released.json.
import { expect } from 'chai';
import '../../components/index.js';
import { dropFile } from '../support/input.js';
import { find, mount, settle, until } from '../support/page.js';
import { STATES } from './states.js';
import type { State } from './states.js';

const released = await (await fetch(new URL('./released.json', import.meta.url))).json();

/** What makes an element fire each event. */
const CAUSES = {
  'design-change': (element) => element.setAttribute('fs', '96k'),
  'design-error': (element) => element.setAttribute('fs', '-1'),
  'signal-load': (element) => dropFile(element, { name: 'a.csv', content: 'a\n1\n2\n3\n' }),
  'signal-error': (element) => dropFile(element, { name: 'a.csv', content: '' }),
};

const missing = (names: string[], isThere: (name: string) => boolean) =>
  names.filter((name) => !isThere(name));

/** Waits for what an element loads or computes in the background, and names what never came. */
async function expectSoon(names: string[], isThere: (name: string) => boolean) {
  await until(() => names.every(isThere)).catch(() => undefined);
  expect(missing(names, isThere)).to.eql([]);
}

async function show(tag: string, state: State = {}) {
  const { context = '', design, attributes = '', content = '', beside = '' } = state;
  const inline = design ? `<script type="application/json">${JSON.stringify(design)}</script>` : '';
  const own = `<${tag} ${attributes}>${content}</${tag}>`;
  const providesDesign = tag === 'design-context' || tag === 'filter-designer';
  const root = await mount(
    providesDesign ? own : `<design-context ${context}>${inline}${own}${beside}</design-context>`,
    { width: 1200 },
  );
  const element = find(root, tag);
  await element.settled;
  await settle();
  await state.act?.(element);
  return { root, element };
}

/** The parts that `::part()` can reach: those in the element's own shadow root. */
const partsOf = (element: Element) =>
  [...element.shadowRoot.querySelectorAll('[part]')].flatMap(({ part }) => [...part]);

const readsProperty = (element: Element) => (name: string) =>
  element.shadowRoot.adoptedStyleSheets
    .flatMap(({ cssRules }) => [...cssRules])
    .some(({ cssText }) => new RegExp(`var\\(${name}[,)]`).test(cssText));

for (const [tag, api] of Object.entries(released.elements)) {
  describe(`the released <${tag}>`, () => {
    it('observes its attributes, and has its properties and methods', () => {
      const { observedAttributes } = customElements.get(tag);
      const element = document.createElement(tag);
      expect(missing(api.attributes, (name) => observedAttributes.includes(name))).to.eql([]);
      expect(missing(api.properties, (name) => name in element)).to.eql([]);
      expect(missing(api.methods, (name) => typeof element[name] === 'function')).to.eql([]);
    });

    const states = STATES[tag] ?? [];
    const usualParts = missing(api.parts, (name) =>
      states.some(({ parts }) => parts.includes(name)),
    );

    for (const state of [{ parts: usualParts }, ...states].filter(
      ({ parts }) => parts.length > 0,
    )) {
      it(`has the parts ${state.parts.join(', ')}`, async () => {
        const { element } = await show(tag, state);
        await expectSoon(state.parts, (name) => partsOf(element).includes(name));
      });
    }

    for (const name of api.cssProperties) {
      it(`reads ${name}`, async () => {
        const { element } = await show(tag);
        await expectSoon([name], readsProperty(element));
      });
    }

    for (const type of api.events) {
      it(`fires ${type}, which reaches the document`, async () => {
        const { element } = await show(tag);
        const fired = new Promise<Event>((resolve) =>
          document.addEventListener(type, resolve, { once: true }),
        );
        await CAUSES[type](element);
        expect(await fired)
          .to.have.property('detail')
          .that.is.an('object');
      });
    }
  });
}

describe('the released slots and theme', () => {
  it('shows the content of <design-context>', async () => {
    const { element } = await show('design-context', { content: '<p>Text</p>' });
    expect(element.firstElementChild.assignedSlot).to.have.property('name', '');
  });

  it('runs the content of <filter-script>', async () => {
    const content = 'Num = {1, 1}; Den = {1}; Gain = 0.5;';
    const { root } = await show('filter-script', { content });
    await until(() => find(root, 'design-context').design.h2?.script === content);
  });

  it('reads every property of the theme', async () => {
    const { element } = await show('freq-response');
    expect(missing(released.themeProperties, readsProperty(element))).to.eql([]);
  });
});
