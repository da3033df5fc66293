import { noChange } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';

type Properties = Record<string, string | number>;

class Styled extends Directive {
  override update(part: ElementPart, [properties]: [Properties]) {
    for (const [name, value] of Object.entries(properties)) {
      (part.element as HTMLElement).style.setProperty(name, String(value));
    }
    return this.render(properties);
  }

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Lit takes the directive's signature from this method.
  render(_properties: Properties) {
    return noChange;
  }
}

/** Sets style properties. Lit's own styleMap writes a style attribute, which the content security policy refuses. */
export const styled = directive(Styled);
