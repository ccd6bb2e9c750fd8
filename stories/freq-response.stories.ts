import type { Meta, StoryObj } from '@storybook/web-components-vite';
import 'passband/freq-response';
import { LINEAR_PHASE, ORDER_TOO_LOW, TELEPHONE_BAND, PEAKING_EQ } from './designs.js';
import { choice, inDesign } from './render.js';

export default {
  title: 'Elements/freq-response',
  component: 'freq-response',
  argTypes: {
    magnitude: choice('db', 'linear'),
    secondary: choice('phase', 'group-delay', 'phase-delay', 'none'),
    unwrap: choice('360', '180', 'none'),
    scale: choice('linear', 'log'),
  },
  render: inDesign,
} satisfies Meta;

export const Lowpass: StoryObj = {};

export const LogFrequency: StoryObj = {
  parameters: { design: TELEPHONE_BAND },
  args: { scale: 'log' },
};

export const GroupDelay: StoryObj = { args: { secondary: 'group-delay' } };

export const TwoSided: StoryObj = { args: { 'two-sided': true } };

export const Equiripple: StoryObj = { parameters: { design: LINEAR_PHASE } };

export const BandsMissed: StoryObj = { parameters: { design: ORDER_TOO_LOW } };

/** With no context around it, the element shows the page-wide default design. */
export const OnItsOwn: StoryObj = { render: () => document.createElement('freq-response') };

export const ReadOnly: StoryObj = { args: { readonly: true } };

export const Equaliser: StoryObj = { args: { scale: 'log' }, parameters: { design: PEAKING_EQ } };
