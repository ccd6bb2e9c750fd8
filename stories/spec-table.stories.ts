import type { Meta, StoryObj } from '@storybook/web-components-vite';
import 'passband/spec-table';
import {
  BY_CUTOFF,
  FITTED_CURVE,
  LINEAR_PHASE,
  ORDER_TOO_LOW,
  REFUSED,
  TELEPHONE_BAND,
} from './designs.js';
import { inDesign } from './render.js';

export default {
  title: 'Elements/spec-table',
  component: 'spec-table',
  render: inDesign,
} satisfies Meta;

export const Lowpass: StoryObj = {};

export const Bandpass: StoryObj = { parameters: { design: TELEPHONE_BAND } };

export const Equiripple: StoryObj = { parameters: { design: LINEAR_PHASE } };

export const ByOrderAndCutoff: StoryObj = { parameters: { design: BY_CUTOFF } };

export const FittedCurve: StoryObj = { parameters: { design: FITTED_CURVE } };

export const BandsMissed: StoryObj = { parameters: { design: ORDER_TOO_LOW } };

export const RefusedValue: StoryObj = { parameters: { design: REFUSED } };

export const DesignOnRequest: StoryObj = { args: { manual: true } };

export const ReadOnly: StoryObj = { args: { readonly: true } };
