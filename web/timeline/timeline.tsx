import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useIncident } from '../incident/context';
import { useLanguage } from '../language/language';
import { Panel } from '../parts/panel';
import { Journal } from './journal';
import { Milestones } from './milestones';

const JOURNAL = { en: 'Every change', id: 'Semua perubahan' };
const MILESTONES = { en: 'Reports and declarations', id: 'Laporan dan penetapan status' };
const ORDER = { en: 'The latest first. Times are in', id: 'Terbaru di atas. Waktu dalam' };

export default function Timeline(): ReactNode {
  const { say, time } = useLanguage();
  const { inCommand, startedAt, timeZone } = useIncident();
  const [brief, setBrief] = useState(false);
  const whole = inCommand && !brief;
  const zone = time(startedAt, timeZone).split(' ').at(-1) ?? timeZone;
  return (
    <Panel
      title={say(whole ? JOURNAL : MILESTONES)}
      note={`${say(ORDER)} ${zone}.`}
      actions={
        inCommand && (
          <Button variant="default" onClick={() => setBrief(!brief)}>
            {say(whole ? MILESTONES : JOURNAL)}
          </Button>
        )
      }
    >
      {whole ? <Journal /> : <Milestones />}
    </Panel>
  );
}
