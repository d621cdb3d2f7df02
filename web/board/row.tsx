import { Anchor, Badge, Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { useChange } from '../hub/changing';
import { graphql } from '../hub/graphql';
import { useSession } from '../hub/session';
import { causeOf, CAUSES } from '../language/hazards';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { IncidentLink } from '../parts/incident-link';
import { Problem } from '../parts/problem';
import { Tag } from '../parts/tag';
import type { Entry } from './entries';
import { KeyFigures } from './figures';
import { HazardIcon } from './hazard-icon';

const ACKNOWLEDGE_REPORT = graphql('mutation Acknowledge($id: ID!) { acknowledgeIcs209(id: $id) { id } }');

export const REPORT = { en: 'Report', id: 'Laporan' };
const ACKNOWLEDGE = { en: 'Acknowledge', id: 'Konfirmasi' };
const ACKNOWLEDGED = { en: 'Acknowledged', id: 'Dikonfirmasi' };
const NEW = { en: 'New', id: 'Baru' };
const CLOSED = { en: 'Closed', id: 'Ditutup' };
const FINAL = { en: 'Final report', id: 'Laporan akhir' };
const DUPLICATE = { en: 'Duplicate', id: 'Duplikat' };
const UNCOUNTED = { en: 'Its figures are not in the totals.', id: 'Angkanya tidak masuk jumlah keseluruhan.' };
const CARRIES_ON = { en: 'The response goes on in', id: 'Penanganan berlanjut di' };
const BEGAN = { en: 'No report yet · began', id: 'Belum ada laporan · mulai' };
const CORRECTS = { en: 'Corrects report', id: 'Koreksi atas laporan' };
const NEEDS = { en: 'Needs', id: 'Kebutuhan' };

interface Props {
  readonly entry: Entry;
  readonly isNew: boolean;
  readonly now: number;
}

export function Row({ entry, isNew, now }: Props): ReactNode {
  const { say, since, time, number } = useLanguage();
  const { viewer } = useSession();
  const acknowledging = useChange(ACKNOWLEDGE_REPORT);
  const { incident, place, acknowledgement, reportToAcknowledge } = entry;
  const report = incident.latestIcs209;
  const moment = report?.asOf ?? incident.startedAt;
  const isFinal = report?.final && (incident.closedAt !== null || incident.finalIcs209Sent);
  const needs = report?.criticalNeeds ?? [];
  return (
    <article className="board-row" aria-label={incident.name} data-new={isNew || undefined}>
      <HazardIcon hazard={incident.hazard} />
      <div className="board-row-title">
        <Group gap="0 0.375rem">
          <Anchor component={Link} href={`/incidents/${incident.id}`} fw={600} size="md">
            {incident.name}
          </Anchor>
          {isNew && (
            <Badge component="span" variant="filled">
              {say(NEW)}
            </Badge>
          )}
          {incident.exercise && <Tag tone="caution" words={WORDS.exercise} />}
          {report?.corrects && <Tag tone="caution" words={`${say(CORRECTS)} ${report.corrects.number}`} />}
          {incident.closedAt && !incident.duplicate && <Tag words={CLOSED} />}
          {incident.duplicate && <Tag tone="caution" words={DUPLICATE} />}
        </Group>
        <Text size="xs" c="dimmed">
          {[say(CAUSES[causeOf(incident)]), place, incident.number, incident.source].filter(Boolean).join(' · ')}
        </Text>
      </div>
      <div className="board-row-report">
        <Text size="xs" c="dimmed">
          {report ? `${isFinal ? say(FINAL) : `${say(REPORT)} ${report.number ?? ''}`} ·` : say(BEGAN)}{' '}
          <time dateTime={moment} title={time(moment, incident.timeZone)}>
            {since(moment, Math.max(now, Date.parse(moment)))}
          </time>
        </Text>
        {acknowledgement && (
          <span title={acknowledgement.by}>
            <Tag tone="good" words={ACKNOWLEDGED} />
          </span>
        )}
        {/* Only the report that is on the screen, should a later one have come between the two readings. */}
        {report && report.id === reportToAcknowledge && !viewer?.readOnly && (
          <Button
            size="compact-sm"
            loading={acknowledging.sending}
            onClick={() => void acknowledging.send({ id: report.id })}
          >
            {say(ACKNOWLEDGE)}
          </Button>
        )}
      </div>
      {report && <KeyFigures report={report} />}
      {incident.duplicate && (
        <Text size="sm" className="board-row-more">
          {say(UNCOUNTED)}{' '}
          {incident.duplicateOf && (
            <>
              {say(CARRIES_ON)} <IncidentLink {...incident.duplicateOf} />.
            </>
          )}
        </Text>
      )}
      {needs.length > 0 && (
        <Group gap={6} className="board-row-more">
          <Tag tone="caution" words={NEEDS} />
          <Text size="sm" className="grow">
            {needs.map(({ quantity, kind }) => `${number(quantity)} × ${kind}`).join(', ')}
          </Text>
        </Group>
      )}
      {acknowledging.error && (
        <div className="board-row-more">
          <Problem error={acknowledging.error} />
        </div>
      )}
    </article>
  );
}
