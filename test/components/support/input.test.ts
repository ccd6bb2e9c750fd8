import { expect } from 'chai';
import * as input from '../../support/input.js';

describe('real input helpers', () => {
  let stage: HTMLElement;

  function show<Shown extends HTMLElement>(markup: string) {
    stage.innerHTML = markup;
    return stage.firstElementChild as Shown;
  }

  function record(element: Element, ...types: string[]) {
    const events: PointerEvent[] = [];
    for (const type of types)
      element.addEventListener(type, (event) => events.push(event as never));
    return events;
  }

  const pad = () => show('<div style="width: 400px; height: 300px; touch-action: none"></div>');
  const file = { name: 'two words.csv', content: new Uint8Array([0, 200, 255]) };

  async function expectTheFile(received?: File) {
    expect(received?.name).to.equal(file.name);
    expect(new Uint8Array(await received!.arrayBuffer())).to.deep.equal(file.content);
  }

  beforeEach(() => (stage = document.body.appendChild(document.createElement('div'))));
  afterEach(() => stage.remove());

  it('starts at desktop size with lit in production mode', async () => {
    await import('lit');
    expect([innerWidth, innerHeight]).to.deep.equal([1280, 900]);
    expect(globalThis).not.to.have.property('litIssuedWarnings');
  });

  it('clicks, drags and scrolls with trusted events', async () => {
    const target = pad();
    const events = record(target, 'dblclick', 'contextmenu', 'wheel');
    target.addEventListener('contextmenu', (event) => event.preventDefault());
    target.addEventListener('wheel', (event) => event.preventDefault());
    await input.doubleClick(target);
    await input.rightClick(target);
    await input.wheel(target, { deltaY: 100, modifiers: ['Control'] });
    expect(events.map(({ type, isTrusted, ctrlKey }) => [type, isTrusted, ctrlKey])).to.deep.equal([
      ['dblclick', true, false],
      ['contextmenu', true, false],
      ['wheel', true, true],
    ]);
    const ends = record(target, 'pointerdown', 'pointerup');
    await input.drag(target, input.offset(target, 50, 0));
    expect(ends[1].clientX - ends[0].clientX).to.equal(50);
  });

  it('taps and pinches', async () => {
    const target = pad();
    const clicks = record(target, 'click');
    await input.tap(target);
    expect(clicks.map((event) => event.pointerType)).to.deep.equal(['touch']);
    const lifts = record(target, 'pointerup');
    await input.pinch(target, 40, 200);
    expect(Math.abs(lifts[1].clientX - lifts[0].clientX)).to.equal(200);
  });

  it('types and presses chords', async () => {
    const field = show<HTMLInputElement>('<input value="old">');
    await input.fill(field, '48k');
    await input.press('Shift+ArrowLeft');
    await input.press('+');
    expect(field.value).to.equal('48+');
  });

  it('chooses an option by its value or its text, with a trusted event', async () => {
    const list = show<HTMLSelectElement>(
      '<select><option>One<option>Two<option value="3">Three</select>',
    );
    const changes = record(list, 'change');
    await input.selectOption(list, '3');
    expect([list.value, changes.at(-1).isTrusted]).to.deep.equal(['3', true]);
    await input.selectOption(list, 'One');
    expect(list.value).to.equal('One');
  });

  it('chooses a file in the picker', async () => {
    const picker = show<HTMLInputElement>('<input type="file">');
    await input.chooseFile(picker, file);
    await expectTheFile(picker.files?.[0]);
  });

  it('drops a file', async () => {
    const target = pad();
    let dropped;
    target.addEventListener('dragover', (event) => event.preventDefault());
    target.addEventListener('drop', (event) => {
      event.preventDefault();
      dropped = event.dataTransfer?.files[0];
    });
    await input.dropFile(target, file);
    await expectTheFile(dropped);
  });

  it('captures one download after another', async () => {
    for (const text of ['1 µs', '2 µs']) {
      const url = URL.createObjectURL(new Blob([text]));
      const link = show(`<a download="a.txt" href="${url}">Save</a>`);
      expect(await input.captureDownload(link)).to.include({ name: 'a.txt', text });
    }
  });

  it('opens the clipboard', async () => {
    await input.allowClipboard();
    await navigator.clipboard.writeText('b0');
    expect(await navigator.clipboard.readText()).to.equal('b0');
  });

  it('emulates media and a phone, and undoes both', async () => {
    const query = '(prefers-color-scheme: dark) and (forced-colors: active) and (width: 360px)';
    await input.emulateMedia({ dark: true, forcedColors: true });
    await input.setViewport({ width: 360 });
    expect(matchMedia(query).matches).to.equal(true);
    await input.resetInput();
    expect([matchMedia('(forced-colors: active)').matches, innerWidth]).to.deep.equal([
      false,
      1280,
    ]);
  });
});
