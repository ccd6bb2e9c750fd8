import { direct } from './direct-fir.js';
import { df1 } from './direct-form-1.js';
import { df2 } from './direct-form-2.js';
import { df2t } from './direct-form-2-transposed.js';
import { transposed } from './transposed-fir.js';
import type { StructureDefinition, StructureKind } from './types.js';

const DEFINITIONS = { df1, df2, df2t, direct, transposed };

/** A value of `implementation.structure`. */
export type Structure = keyof typeof DEFINITIONS;

/** Every structure, in the order that lists show them. */
export const STRUCTURES: Readonly<Record<Structure, StructureDefinition<Structure>>> = DEFINITIONS;

export const STRUCTURE_IDS = Object.keys(STRUCTURES) as readonly Structure[];

/** What a design gets when it names no structure. */
export const DEFAULT_STRUCTURES: Readonly<Record<StructureKind, Structure>> = {
  iir: 'df2t',
  fir: 'transposed',
};

/** Something that only some structures have, such as a fast kernel or the code of one export. */
export type ByStructure<Entry> = Readonly<Partial<Record<Structure, Entry>>>;

/** What a section of this kind runs in when the design chooses `chosen`. */
export function structureFor(chosen: Structure, kind: StructureKind): Structure {
  return STRUCTURES[chosen].kind === kind ? chosen : STRUCTURES[chosen].counterpart;
}

export function isFirStructure(structure: Structure): boolean {
  return STRUCTURES[structure].kind === 'fir';
}

/** What each section of a stage runs in. Among IIR sections, up to three taps count as a biquad. */
export function structuresOf(
  sections: readonly { readonly b: readonly number[]; readonly a: readonly number[] }[],
  chosen: Structure,
): Structure[] {
  const isIirStage = sections.some(({ a }) => a.length > 1);
  return sections.map(({ b, a }) =>
    structureFor(chosen, a.length > 1 || (isIirStage && b.length <= 3) ? 'iir' : 'fir'),
  );
}
