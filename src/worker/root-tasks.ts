import type { Design, Roots, Section } from '../../engine/design/types.js';
import { equaliseWith } from '../../engine/editing/allpass/equalise-group-delay.js';
import type {
  Equalised,
  EqualiseOptions,
} from '../../engine/editing/allpass/equalise-group-delay.js';
import { reoptimiseWith } from '../../engine/editing/roots/reoptimise.js';
import { explicitRoots, stageRoots } from '../../engine/editing/roots/stage-roots.js';
import { StageCache } from '../../engine/filter/stage-cache.js';
import type { PartlyBuilt, StageName, StageRoots } from '../../engine/filter/stage-cache.js';
import type { ProgressListener } from '../../engine/filter/types.js';
import type { Complex } from '../../engine/math/complex.js';
import { zerosOf } from '../../engine/response/factors-of.js';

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
