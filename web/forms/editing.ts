import { useLayoutEffect, useRef, useState } from 'react';
import { toInput, type Field, type Values } from '../fields/field';
import { useChange, useDraft, useOutboxItems } from '../hub/changing';
import type { Operation } from '../hub/graphql';
import type { OutboxItem } from '../hub/outbox';
import { useSession } from '../hub/session';
import type { Label } from '../language/language';
import { changedIn, clashesIn, layered, settled, valuesWith, withEdit, type Edits, type Saved } from './edits';

export interface Subject<F extends Field, V> {
  /** Names what is typed, on this device and in the outbox. */
  readonly name: string;
  readonly title: Label;
  readonly fields: readonly F[];
  readonly saved: Saved;
  readonly operation: Operation<unknown, V> | string;
  /** `changes` has only the fields that differ. `whole` has them all, for a mutation that replaces its record. */
  readonly variables: (edit: { version: number; changes: Values; whole: Values }) => NoInfer<V>;
}

export interface Editing<F extends Field> {
  /** What the hub has, with what has been typed on top. */
  readonly values: Values;
  readonly saved: Values;
  readonly set: (name: string, value: unknown) => void;
  /** Whether anything is typed that has been neither saved nor put in the outbox. */
  readonly unsaved: boolean;
  readonly sending: boolean;
  readonly inOutbox: boolean;
  /** Why the last save was refused, unless for a conflict. */
  readonly error: OutboxItem['refusal'] | null;
  /** The fields that someone else has changed too. Nothing is saved until each is settled. */
  readonly clashes: readonly F[];
  readonly settle: (name: string, keep: 'mine' | 'theirs') => void;
  /** Gives whether the hub or the outbox took it. */
  readonly save: () => Promise<boolean>;
  readonly discard: () => void;
}

interface Basis {
  readonly version: number;
  readonly edits: Edits;
}

/** Edits a versioned record, so that nothing typed is lost to a reload, a dropped link or another editor. */
export function useEditing<F extends Field, V>(subject: Subject<F, V>): Editing<F> {
  const { name, title, fields, saved, operation, variables } = subject;
  const { outbox } = useSession();
  const change = useChange(operation, { keepAs: title, about: name });
  const items = useOutboxItems(name);
  const [draft = {}, keep] = useDraft<Edits>(name);
  const [onItsWay, setOnItsWay] = useState<Edits>({});
  const [tried, setTried] = useState<{ version: number; refusal?: OutboxItem['refusal'] } | null>(null);
  // Typing goes on while a save is in the air.
  const latest = useRef(draft);
  latest.current = draft;
  const setDraft = (edits: Edits): void => {
    latest.current = edits;
    keep(Object.keys(edits).length > 0 ? edits : undefined);
  };

  const posted = items.reduce((edits, { basis }) => layered(edits, (basis as Basis).edits), onItsWay);
  const edits = layered(posted, draft);
  const clashes = change.sending || items.length > 0 ? [] : clashesIn(fields, saved, draft);
  const refusal = tried && (tried.refusal ?? change.error);
  const overtaken = refusal?.code === 'CONFLICT' && tried?.version !== saved.version;

  async function save(): Promise<boolean> {
    // One letter stands for them all: a second would name a version that the first had used up.
    for (const { key } of items) outbox.discard(key);
    const [changed, values] = [changedIn(fields, saved, edits), valuesWith(fields, saved, edits)];
    const clashing = clashesIn(fields, saved, edits).length > 0;
    setDraft(clashing ? edits : {});
    setTried(null);
    if (clashing || changed.length === 0) return !clashing;

    const { version } = saved;
    const input = { version, changes: toInput(changed, values), whole: toInput(fields, values) };
    setOnItsWay(edits);
    const outcome = await change.send(variables(input), { version, edits } satisfies Basis);
    setOnItsWay({});
    if (outcome) return true;
    setDraft(layered(edits, latest.current));
    setTried({ version });
    return false;
  }

  const refused = items.find((item) => item.refusal);
  function recover(): void {
    if (refused) {
      const basis = refused.basis as Basis;
      setDraft(layered(basis.edits, latest.current));
      setTried({ version: basis.version, refusal: refused.refusal });
      outbox.discard(refused.key);
    } else if (overtaken) {
      // The other editor's version has been read. This one goes on top of it, unless they clash.
      void save();
    }
  }
  const recovery = useRef(recover);
  recovery.current = recover;
  // A layout effect, so that its updates render together with the outbox's, and no frame lacks what was typed.
  useLayoutEffect(() => recovery.current(), [refused, overtaken]);

  return {
    values: valuesWith(fields, saved, edits),
    saved: saved.values,
    set: (field, value) =>
      setDraft(withEdit(latest.current, { ...saved, values: valuesWith(fields, saved, posted) }, field, value)),
    unsaved:
      Object.keys(posted).length > 0 ? Object.keys(draft).length > 0 : changedIn(fields, saved, draft).length > 0,
    sending: change.sending,
    inOutbox: items.length > 0 && !change.sending,
    error: overtaken ? null : refusal,
    clashes,
    settle: (field, side) => setDraft(settled(latest.current, saved, field, side)),
    save,
    discard() {
      setDraft({});
      setTried(null);
    },
  };
}
