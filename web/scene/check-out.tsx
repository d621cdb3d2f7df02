import type { ReactNode } from 'react';
import { typedRows } from '../fields/typed-rows';
import { graphql } from '../hub/graphql';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Action } from '../parts/action';
import { Download } from '../parts/download';
import { Listing } from '../parts/listing';
import { Panel } from '../parts/panel';
import { Aside, Moment, Particulars } from '../parts/particulars';
import { Tag } from '../parts/tag';
import { REASSIGNMENT, TRAVEL } from './check-out-fields';
import type { Deployment } from './deployment';
import { Leaving } from './leaving';
import { isOnScene } from './roster';
import { CHECK_OUT_UNITS, SCENE } from './words';

const SIGN = graphql(`
  mutation SignCheckOut($id: ID!, $unit: CheckOutUnit!, $remarks: String) {
    signCheckOut(deploymentId: $id, unit: $unit, remarks: $remarks) {
      id
    }
  }
`);

const TITLE = { en: 'Check-out', id: 'Lapor keluar' };
const UNIT = { en: 'Unit', id: 'Unit' };
const SIGNATURE = { en: 'Signature', id: 'Tanda tangan' };
const UNSIGNED = { en: 'Not signed', id: 'Belum ditandatangani' };
const RELEASED = { en: 'Released', id: 'Dipulangkan' };
const NOTE = {
  en: 'It can be released once each unit on its check-out has signed, and its property is back.',
  id: 'Dapat dipulangkan setelah setiap unit pada lembar lapor keluar menandatangani dan barang pinjaman kembali.',
};

export function CheckOut({ deployment }: { deployment: Deployment }): ReactNode {
  const { may } = useIncident();
  const { say } = useLanguage();
  const { id, ics221, plannedReleaseAt, releasedAt } = deployment;
  const here = isOnScene(deployment);
  const actions = (
    <>
      {here && <Leaving deployment={deployment} />}
      {ics221 && <Download path={`records/221/${id}.pdf`} words="ICS 221" />}
    </>
  );
  return (
    <Panel title={say(TITLE)} note={here && say(NOTE)} actions={actions}>
      <Particulars
        rows={[
          [SCENE.leavesAt, here && plannedReleaseAt && <Moment at={plannedReleaseAt} />],
          [RELEASED, releasedAt && <Moment at={releasedAt} />],
          [SCENE.remarks, ics221?.remarks],
          ...typedRows(TRAVEL, ics221?.travel),
          ...typedRows(REASSIGNMENT, ics221?.reassignment),
        ]}
      />
      {ics221?.signOffs && (
        <Listing
          rows={ics221.signOffs}
          keyOf={({ unit }) => unit}
          columns={[
            { label: UNIT, cell: ({ unit }) => say(CHECK_OUT_UNITS[unit].label) },
            {
              label: SIGNATURE,
              cell: ({ signature }) =>
                signature ? (
                  <>
                    {signature.name}
                    <Aside>
                      <Moment at={signature.signedAt} />
                    </Aside>
                  </>
                ) : (
                  <Tag tone="waiting" words={UNSIGNED} />
                ),
            },
            { label: SCENE.remarks, cell: ({ remarks }) => remarks },
          ]}
          actions={({ unit, signature }) =>
            here &&
            !signature &&
            may([CHECK_OUT_UNITS[unit].signer], true) && (
              <Action
                words={WORDS.sign}
                confirm={CHECK_OUT_UNITS[unit].label}
                operation={SIGN}
                fields={[{ name: 'remarks', label: SCENE.remarks, kind: 'text' }]}
                variables={({ remarks }: { remarks: string | null }) => ({ id, unit, remarks })}
              />
            )
          }
        />
      )}
    </Panel>
  );
}
