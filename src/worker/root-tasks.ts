import type { Design, ProgressListener, Roots, Section } from '../../engine/entries/design.js';
import {
  equaliseWith,
  explicitRoots,
  reoptimiseWith,
  stageRoots,
} from '../../engine/entries/editing.js';
import type { Equalised, EqualiseOptions } from '../../engine/entries/editing.js';
import { StageCache, zerosOf } from '../../engine/entries/filter.js';
import type { PartlyBuilt, StageName, StageRoots } from '../../engine/entries/filter.js';
import type { Complex } from '../../engine/entries/numbers.js';

export const ROOT_TASKS = {
  findStageRoots: (request: PartlyBuilt & { name: StageName }): StageRoots =>
    stageRoots(request.design, request.name, new StageCache(request)),
  findSectionRoots: (sections: readonly Section[]): Roots => explicitRoots(sections, 'h1'),
  findZeros: (sections: readonly Section[]): (readonly Complex[])[] => sections.map(zerosOf),
  reoptimise: (request: PartlyBuilt & { biquads: boolean }): { design: Design } => ({
    design: reoptimiseWith(request.design, request, new StageCache(request)),
  }),
  equalise: (request: PartlyBuilt & EqualiseOptions, onProgress: ProgressListener): Equalised =>
    equaliseWith(request.design, request, new StageCache(request), onProgress),
};
