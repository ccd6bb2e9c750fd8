import { noChange } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import type { ElementPart } from 'lit/directive.js';

type Declarations = Readonly<Record<string, string>>;

class SetStyle extends Directive {
  override render(declarations: Declarations): unknown {
    return declarations;
  }

  override update({ element }: ElementPart, [declarations]: [Declarations]): unknown {
    for (const [name, value] of Object.entries(declarations)) {
      (element as HTMLElement).style.setProperty(name, value);
    }
    return noChange;
  }
}

/** Styles an element by script. Lit's `styleMap` writes an attribute, which a strict CSP blocks. */
export const setStyle = directive(SetStyle);
