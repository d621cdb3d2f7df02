import type { ReactNode } from 'react';
import { optionsOf, type Field } from '../fields/field';
import { blocksOf, type Block } from '../forms/blocks';
import type { Form } from '../forms/declaration';
import { graphql, type Named } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useIncident } from '../incident/context';
import { useLanguage, type Label } from '../language/language';
import { Action } from '../parts/action';
import { Listing } from '../parts/listing';
import { Loaded } from '../parts/loaded';
import { Panel } from '../parts/panel';
import { Tag } from '../parts/tag';
import { AUDIENCES, type Audience } from './audience';

const DISCLOSURE = graphql(`
  query BlockAudiences($id: ID!) {
    incident(id: $id) {
      sharing {
        public
      }
      situation {
        blockAudiences {
          block
          audience
        }
      }
    }
  }
`);

const MOVE = graphql(`
  mutation MoveBlock($incidentId: ID!, $block: Int!, $audience: Audience!) {
    setIcs209BlockAudience(incidentId: $incidentId, block: $block, audience: $audience) {
      version
    }
  }
`);

// prettier-ignore
const SAID = {
  title: { en: 'Who reads which block', id: 'Siapa membaca blok mana' },
  note: { en: 'Each audience also reads the blocks of those below it.', id: 'Tiap kelompok juga membaca blok kelompok di bawahnya.' },
  move: { en: 'Move a block', id: 'Pindahkan blok' },
  consequence: {
    en: 'Narrowing also withholds the block from reports already approved, for good. Widening covers only later reports.',
    id: 'Mempersempit juga merahasiakan blok ini pada laporan yang sudah disetujui, untuk seterusnya. Memperluas hanya berlaku untuk laporan berikutnya.',
  },
  block: { en: 'Block', id: 'Blok' },
  blocks: { en: 'Blocks', id: 'Blok' },
  widest: { en: 'Widest audience', id: 'Pembaca terluas' },
};

interface Disclosure {
  readonly isPublic: boolean | undefined;
  readonly audienceOf: (block: Block) => Audience | undefined;
}

export function useDisclosure(): Disclosure {
  const incident = useGraph(DISCLOSURE, { id: useIncident().id }).data?.incident;
  return {
    isPublic: incident?.sharing?.public,
    audienceOf: ({ number }) => incident?.situation?.blockAudiences.find(({ block }) => block === number)?.audience,
  };
}

const titleOf = ({ caption, label }: Block): Label => ({
  en: `${caption}. ${label.en}`,
  id: `${caption}. ${label.id}`,
});

interface MoveProps {
  readonly form: Form;
  /** Which block, and whose it is now. Without it, the dialog asks. */
  readonly at?: { readonly block: Block; readonly audience: Audience };
}

/** Offered to the commander only. Others are told whose the block is. */
export function MoveBlock({ form, at }: MoveProps): ReactNode {
  const { id: incidentId, may } = useIncident();
  if (at?.block.fixed === true || !may(['INCIDENT_COMMANDER'], true))
    return at && <Tag words={AUDIENCES[at.audience]} />;
  const movable = at ? [at.block] : blocksOf(form).filter(({ fixed }) => !fixed);
  const fields: Field[] = [
    {
      name: 'block',
      kind: 'choice',
      required: true,
      label: SAID.block,
      options: movable.map((block) => ({ value: String(block.number), label: titleOf(block) })),
    },
    { name: 'audience', kind: 'choice', required: true, label: SAID.widest, options: optionsOf(AUDIENCES) },
  ];
  return (
    <Action
      words={at ? AUDIENCES[at.audience] : SAID.move}
      submit={SAID.move}
      confirm={SAID.consequence}
      fields={fields}
      initial={at && { block: String(at.block.number), audience: at.audience }}
      operation={MOVE}
      variables={({ block, audience }: { block: string; audience: Named<'Audience'> }) => ({
        incidentId,
        block: Number(block),
        audience,
      })}
      button={at && { size: 'compact-xs', fz: 'xs' }}
    />
  );
}

export function Audiences({ form }: { form: Form }): ReactNode {
  const { say } = useLanguage();
  const reading = useGraph(DISCLOSURE, { id: useIncident().id });
  const { audienceOf } = useDisclosure();
  const blocksFor = (audience: string): string =>
    blocksOf(form)
      .filter((block) => audienceOf(block) === audience)
      .map((block) => (block.audience === audience ? block.caption : say(titleOf(block))))
      .join(', ');
  return (
    <Panel title={say(SAID.title)} note={say(SAID.note)} actions={<MoveBlock form={form} />}>
      <Loaded reading={reading}>
        {() => (
          <Listing
            rows={Object.entries(AUDIENCES)}
            keyOf={([audience]) => audience}
            columns={[
              { label: SAID.widest, cell: ([, label]) => say(label) },
              { label: SAID.blocks, cell: ([audience]) => blocksFor(audience) || '–' },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}
