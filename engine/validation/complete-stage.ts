import { asksForParameters, parameterDesignerOf, withDefaults } from '../methods/methods.js';
import { checkAtRate, valuesOf } from '../methods/parameters.js';
import { isCoefficients, isUserDefined, isChain } from '../design/bands.js';
import { asStage, bareStage } from '../design/chain.js';
import { completeSpecification } from './complete-specification.js';
import { DesignError, withFieldsUnder } from '../design/design-error.js';
import { checkSectionList } from '../design/section-schema.js';
import type {
  H1,
  ParameterStage,
  Roots,
  ChainStage,
  Specification,
  Stage,
} from '../design/types.js';

/** Fills in what an H1 of the right shape leaves out, and checks the rules between its values. */
export function completeH1(h1: H1, fs: number): H1 {
  if (!isChain(h1)) return completeStage(h1, fs);
  const stages = h1.stages.map((stage, index) => {
    const completed = asStage(index, () => completeStage(bareStage(stage), fs));
    return { ...completed, name: stage.name, enabled: stage.enabled } as ChainStage;
  });
  return withSpecification({ ...h1, stages }, fs);
}

function completeStage(stage: Stage, fs: number): Stage {
  if (isUserDefined(stage)) {
    if (isCoefficients(stage)) withFieldsUnder('h1', () => checkSectionList(stage.sections));
    else checkGain(stage, 'h1');
    return withSpecification(stage, fs);
  }
  return asksForParameters(stage.method, Object.keys(stage))
    ? withFieldsUnder('h1', () => completeParameters(stage as ParameterStage, fs))
    : completeSpecification(stage as Specification, fs, 'h1');
}

function withSpecification<Measured extends { readonly specification?: Specification }>(
  measured: Measured,
  fs: number,
): Measured {
  const { specification } = measured;
  return {
    ...measured,
    specification: specification && completeSpecification(specification, fs, 'h1.specification'),
  };
}

function completeParameters(parsed: ParameterStage, fs: number): ParameterStage {
  const designer = parameterDesignerOf(parsed.method);
  // What was given is checked first, so that a default that was adjusted to it takes no blame.
  checkAtRate(designer.parameters, { ...valuesOf(designer.parameters, {}, fs), ...parsed }, fs);
  const stage = withDefaults(parsed, fs);
  checkAtRate(designer.parameters, stage, fs);
  designer.check?.(stage, fs);
  return stage;
}

export function checkGain({ gain, gainIm }: Roots, path: string): void {
  if (gain !== 0 || gainIm) return;
  throw new DesignError(`${path}.gain`, 'A gain of 0 passes nothing. Give another gain.');
}
