import { expect } from 'chai';
import { DesignDrag } from '../../../components/shared/element/design-drag.js';
import {
  onNextFrame,
  scheduleDrawing,
} from '../../../components/shared/scheduling/frame-scheduler.js';
import { DesignStore } from '../../../src/store/design-store.js';
import { nextFrame } from '../../support/input.js';

describe('the frame scheduler', () => {
  it('runs a task in the next frame, unless it was cancelled', async () => {
    const ran = [];
    onNextFrame(() => ran.push('kept'));
    onNextFrame(() => ran.push('cancelled'))();
    expect(ran).to.eql([]);
    await nextFrame();
    expect(ran).to.eql(['kept']);
  });

  it('draws at once in an undo gesture that is not a drag', () => {
    const store = new DesignStore();
    const drawn = [];
    store.beginGesture();
    scheduleDrawing(document.body, store, () => drawn.push('body'));
    expect(drawn).to.eql(['body']);
  });

  it('draws the dragged element first, and the others even if one of them fails', async () => {
    const store = new DesignStore();
    const [dragged, failing, other] = ['a', 'b', 'i'].map((tag) => document.createElement(tag));
    const drawn = [];
    new DesignDrag(store).step();
    store.editAs(dragged, (design) => design);
    const updates = [
      scheduleDrawing(failing, store, () => {
        throw new Error('This element cannot be drawn.');
      }),
      scheduleDrawing(other, store, () => drawn.push('other')),
      scheduleDrawing(dragged, store, () => drawn.push('dragged')),
    ];
    expect(drawn).to.eql([]);
    const ends = await Promise.allSettled(updates);
    expect(ends.map(({ status }) => status)).to.eql(['rejected', 'fulfilled', 'fulfilled']);
    expect(drawn).to.eql(['dragged', 'other']);
  });
});
