import { useLayoutEffect, useRef, type RefObject } from 'react';

/** Forms that someone has tried to send. Several inputs may hold one back, and it must go only once. */
const wanted = new WeakSet<HTMLFormElement>();

export interface Hold {
  readonly input: RefObject<HTMLInputElement>;
  /** For the input's `invalid` event, which says that someone tried to send the form. */
  readonly noteAttempt: () => void;
  /** Sends the form, if someone has tried to. */
  readonly release: () => void;
  /** Forgets that they tried, and says whether they had. */
  readonly cancel: () => boolean;
}

/** Keeps whatever form an input is in from being sent while there is a `reason`. The browser sees to that, so no form need know. */
export function useHold(reason: string | null): Hold {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => input.current?.setCustomValidity(reason ?? ''), [reason]);
  const cancel = (): boolean => Boolean(input.current?.form && wanted.delete(input.current.form));
  return {
    input,
    cancel,
    noteAttempt() {
      if (input.current?.form) wanted.add(input.current.form);
    },
    release() {
      if (cancel()) input.current?.form?.requestSubmit();
    },
  };
}
