import { nothing } from 'lit';
import type { TemplateResult } from 'lit';
import type { ChainSetup } from '../../engine/entries/signals.js';
import { message } from '../shared/controls/messages.js';
import type { Fields } from './panels/fields.js';
import type { RunConfig } from './run/run-config.js';

export function zeroPhaseSwitch(chain: Fields<ChainSetup>): TemplateResult {
  return chain.check('zeroPhase', 'Zero phase (no delay)');
}

/** Says what zero phase does to the response, or why a stream does not have it. */
export function zeroPhaseNotice({ setup, isZeroPhase, played }: RunConfig): unknown {
  if (!setup.chain.zeroPhase) return nothing;
  if (!isZeroPhase) {
    const saved = played.length > 0 ? ' Saving the whole signal still uses zero phase.' : '';
    return message(
      'warning',
      `Zero phase needs the whole recording, so this stream is filtered forwards only, with the filter’s delay. Choose Block to see it.${saved}`,
    );
  }
  const postFilter = setup.chain.h3.kind === 'none' ? '' : ' The post filter keeps its own delay.';
  return message(
    'info',
    `Zero phase filters the whole recording forwards and then backwards. That squares the magnitude, so every level in dB doubles: −3 dB becomes −6 dB. Exported code runs forwards only.${postFilter}`,
  );
}
