import { html } from 'lit';
import type { TemplateResult } from 'lit';
import { checkbox, iconButton, selectField } from '../shared/controls/controls.js';
import { ICONS } from '../shared/controls/icons.js';
import { menu } from '../shared/controls/menu.js';
import type { Display } from './display.js';

const LOG_ICON = 'M2 3v10M7.5 3v10M11 3v10M13.5 3v10';

export function logAxisButton(display: Display): TemplateResult {
  const isLog = display.scale === 'log';
  return iconButton({
    label: 'Log frequency axis',
    icon: LOG_ICON,
    pressed: isLog,
    onClick: () => (display.scale = isLog ? 'linear' : 'log'),
  });
}

export function secondaryPicker(display: Display): TemplateResult {
  return selectField({
    label: 'Right axis',
    labelAt: 'hidden',
    value: display.secondary,
    options: {
      none: 'Magnitude only',
      phase: 'With phase',
      'group-delay': 'With group delay',
      'phase-delay': 'With phase delay',
    },
    onChange: (value) => (display.secondary = value),
  });
}

export function displayMenu(display: Display): TemplateResult {
  const content = html`
    ${selectField({
      label: 'Magnitude',
      value: display.magnitude,
      options: { db: 'Decibels', linear: 'Linear' },
      onChange: (value) => (display.magnitude = value),
    })}
    ${selectField({
      label: 'Phase',
      value: display.unwrap,
      options: { none: 'Wrapped to ±180°', 360: 'Unwrapped at 360°', 180: 'Unwrapped at 180°' },
      disabled: display.secondary !== 'phase',
      onChange: (value) => (display.unwrap = value),
    })}
    ${checkbox({
      label: 'Logarithmic frequency',
      checked: display.scale === 'log',
      onChange: (isLog) => (display.scale = isLog ? 'log' : 'linear'),
    })}
    ${checkbox({
      label: 'Negative frequencies too',
      checked: display.twoSided,
      disabled: display.scale === 'log',
      onChange: (isTwoSided) => (display.twoSided = isTwoSided),
    })}
    ${checkbox({
      label: 'Show the specification',
      checked: !display.hideSpecification,
      onChange: (isShown) => (display.hideSpecification = !isShown),
    })}
  `;
  return menu({ id: 'display', label: 'Display options', icon: ICONS.options, content });
}
