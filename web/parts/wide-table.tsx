import './wide-table.css';
import { Text } from '@mantine/core';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useLanguage } from '../language/language';

const MORE = { en: 'Scroll sideways for more columns →', id: 'Geser ke samping untuk kolom lainnya →' };

interface Props {
  readonly name: string;
  readonly role: 'group' | 'region';
  readonly className: string;
  readonly children: ReactNode;
}

/** A table that scrolls by itself. While columns are out of view it says so and fades, since half of 3,980 reads as 3. */
export function WideTable({ name, children, ...box }: Props): ReactNode {
  const { say } = useLanguage();
  const scroller = useRef<HTMLDivElement>(null);
  const [hidden, setHidden] = useState({ any: false, ahead: false });

  useEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const measure = (): void => {
      const excess = element.scrollWidth - element.clientWidth;
      setHidden({ any: excess > 1, ahead: excess - element.scrollLeft > 1 });
    };
    const sizes = new ResizeObserver(measure);
    for (const each of [element, ...element.children]) sizes.observe(each);
    element.addEventListener('scroll', measure);
    return () => {
      sizes.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, []);

  return (
    <>
      {hidden.any && (
        <Text size="xs" fw={600} ta="end" aria-hidden>
          {say(MORE)}
        </Text>
      )}
      <div {...box} ref={scroller} aria-label={name} tabIndex={0} data-more-columns={hidden.ahead || undefined}>
        {children}
      </div>
    </>
  );
}
