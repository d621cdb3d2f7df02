import type { Label } from '../language/language';
import type { Field } from './field';

/** Where the hub found a fault, such as `input.items[0].quantity`. */
const PATH = /\binput((?:\.\w+|\[\d+\])*)(?=: | has | holds )/g;

/** A refusal, with each field called what it is called on the screen. */
export function labelled(message: string, fields: readonly Field[], say: (label: Label) => string): string {
  const named = message.replace(PATH, (_, path: string) => {
    let within: Pick<Field, 'fields' | 'item'> | undefined = { fields };
    const steps = [...path.matchAll(/\.(\w+)|\[(\d+)\]/g)].map(([, name, index]) => {
      if (name === undefined) {
        within = within?.item;
        return ` ${Number(index) + 1}`;
      }
      const field = within?.fields?.find((each) => each.name === name);
      within = field;
      return `, ${field ? say(field.label) : name}`;
    });
    return steps.join('').replace(/^,? /, '');
  });
  // A fault in the whole has no name.
  return named.replace(/(^|\. ): (.)/g, (_, before: string, initial: string) => before + initial.toUpperCase());
}
