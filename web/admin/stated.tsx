import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Field, Values } from '../fields/field';
import { useLanguage } from '../language/language';

/** What was given for some plain fields, a line for each. A tick is its label alone. */
export function Stated({ fields, values }: { fields: readonly Field[]; values: Values }): ReactNode {
  const { say, number } = useLanguage();
  return fields.map(({ name, label, options }) => {
    const value = values[name] as string | number | boolean | null | undefined;
    if (value == null || value === false) return null;
    const shown = options?.find((option) => option.value === value)?.label ?? value;
    return (
      <Text key={name} size="sm">
        {say(label)}
        {shown !== true && (
          <b>: {typeof shown === 'object' ? say(shown) : typeof shown === 'number' ? number(shown) : shown}</b>
        )}
      </Text>
    );
  });
}
