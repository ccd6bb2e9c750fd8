import {
  isCoefficients,
  isParameterStage,
  isRoots,
  labelOf,
  parameterDesignerOf,
  stageTitle,
} from '../../engine/entries/design.js';
import type {
  ChainStage,
  Parameter,
  ParameterStage,
  RootsStage,
  Specification,
} from '../../engine/entries/design.js';
import { counted } from '../shared/controls/messages.js';
import { numberText, plainHz, plainNotation } from '../shared/controls/number-field.js';

const MOST_SETTINGS = 3;

const hzText = (frequencies: readonly number[]): string =>
  frequencies.map((hz) => plainHz(hz, 4)).join(' to ');

export const rootsSummary = ({ poles, zeros }: RootsStage): string =>
  `${counted(poles.length, 'pole')}, ${counted(zeros.length, 'zero')}`;

/** Choices and lists are left out: the title has the choice that matters, and a list is too long. */
function parameterSummary(stage: ParameterStage): string[] {
  const { parameters } = parameterDesignerOf(stage.method);
  const words = ([name, one]: [string, Parameter<ParameterStage>]): string[] => {
    const value = stage[name];
    if (value === undefined || one.isShown?.(stage) === false) return [];
    if (one.type === 'points') return [counted((value as unknown[]).length, 'point')];
    if (one.type === 'cutoff' || name === 'frequency') return [hzText([value as number].flat())];
    if (typeof value !== 'number') return [];
    const unit = one.type === 'number' ? one.unit : 'Hz';
    return [`${labelOf(one, stage)} ${numberText({ value, ...plainNotation(unit, 4) })}`];
  };
  return Object.entries(parameters).flatMap(words).slice(0, MOST_SETTINGS);
}

function bandSummary({ bands, order }: Specification): string[] {
  const edges = bands.length === 2 && hzText([bands[0].to, bands[1].from]);
  const layout = edges ? `Transition ${edges}` : counted(bands.length, 'band');
  return order === 'auto' ? [layout] : [layout, `Order ${order}`];
}

function settingsOf(stage: ChainStage): string[] {
  if (isRoots(stage)) return [rootsSummary(stage)];
  if (isCoefficients(stage)) return [counted(stage.sections.length, 'section')];
  return isParameterStage(stage) ? parameterSummary(stage) : bandSummary(stage);
}

/** A few words on a stage's settings. They end with its title if a name has replaced that. */
export function stageSummary(stage: ChainStage): string {
  return [...settingsOf(stage), ...(stage.name ? [stageTitle(stage)] : [])].join(' · ');
}
