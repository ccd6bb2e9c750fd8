import { createDesign } from '../../validation/create-design.js';
import { DesignError } from '../../design/design-error.js';
import { MAX_ALLPASS_SECTIONS } from '../../design/limits.js';
import type { AllpassSection, Design } from '../../design/types.js';
import { clamp } from '../../math/clamp.js';
import { MAX_ALLPASS_RADIUS } from './section-delay.js';

export function isLockedIn({ lock }: AllpassSection, coordinate: 'radius' | 'frequency'): boolean {
  return lock === coordinate || lock === 'both';
}

/** Appends a section and switches the cascade on. */
export function addAllpass(design: Design, section: AllpassSection): Design {
  const { sections } = design.allpass;
  if (sections.length >= MAX_ALLPASS_SECTIONS) {
    throw new DesignError(
      'allpass.sections',
      `The all-pass cascade is full at ${MAX_ALLPASS_SECTIONS} sections. Remove one, or ` +
        're-optimise to merge them into H1.',
    );
  }
  return createDesign({ ...design, allpass: { enabled: true, sections: [...sections, section] } });
}

/** Moves a section. A locked coordinate stays, and the others are held to 0 to fs/2 and stable. */
export function moveAllpass(
  design: Design,
  index: number,
  to: { readonly frequency?: number; readonly radius?: number },
  { ignoreLock = false }: { readonly ignoreLock?: boolean } = {},
): Design {
  return editSection(design, index, (section) => {
    const moved = (coordinate: 'radius' | 'frequency', highest: number): number => {
      const wanted = to[coordinate];
      const isHeld = wanted === undefined || (!ignoreLock && isLockedIn(section, coordinate));
      return isHeld ? section[coordinate] : clamp(wanted, 0, highest);
    };
    const frequency = moved('frequency', design.fs / 2);
    return [{ ...section, frequency, radius: moved('radius', MAX_ALLPASS_RADIUS) }];
  });
}

export function lockAllpass(design: Design, index: number, lock: AllpassSection['lock']): Design {
  return editSection(design, index, (section) => [{ ...section, lock }]);
}

export function removeAllpass(design: Design, index: number): Design {
  return editSection(design, index, () => []);
}

/** Switching the cascade off keeps its sections. */
export function enableAllpass(design: Design, enabled: boolean): Design {
  return createDesign({ ...design, allpass: { ...design.allpass, enabled } });
}

function editSection(
  design: Design,
  index: number,
  change: (section: AllpassSection) => AllpassSection[],
): Design {
  const { enabled, sections } = design.allpass;
  if (!sections[index]) {
    throw new DesignError(
      `allpass.sections[${index}]`,
      `There is no all-pass section ${index + 1}.`,
    );
  }
  const edited = sections.toSpliced(index, 1, ...change(sections[index]));
  return createDesign({ ...design, allpass: { enabled, sections: edited } });
}
