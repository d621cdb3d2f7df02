import { Alert, Button, Container, Group, Paper, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { toInput, type Field, type Values } from '../fields/field';
import { FieldsInput } from '../fields/fields-input';
import { useChange, useDraft } from '../hub/changing';
import { hubNow } from '../hub/clock';
import { graphql, type Named } from '../hub/graphql';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Screen } from '../parts/panel';
import { Problem } from '../parts/problem';
import { ESSENTIALS, incidentInputOf, WHEREABOUTS } from './incident-fields';

const OPEN = graphql('mutation OpenIncident($input: IncidentInput!) { openIncident(input: $input) { id } }');

// prettier-ignore
const SAID = {
  title: { en: 'Open an incident', id: 'Buka insiden' },
  note: {
    en: 'You will command it, and your agency will lead. The centers that cover its region will follow it.',
    id: 'Anda menjadi komandannya, dan instansi Anda memimpin. Pusdalops yang membawahi wilayahnya akan ikut memantau.',
  },
  more: { en: 'More details', id: 'Rincian lain' },
  defaults: {
    en: 'Left empty, the number is assigned, the time zone is the region’s and the currency is the hub’s. Number and currency cannot be changed later.',
    id: 'Jika dikosongkan, nomor diberikan otomatis, zona waktu mengikuti wilayah, dan mata uang mengikuti hub. Nomor dan mata uang tidak dapat diubah kemudian.',
  },
  noRegion: { en: 'Which region is it in? Without one, no center will see this incident.', id: 'Di wilayah mana kejadiannya? Tanpa wilayah, tidak ada pusdalops yang akan melihat insiden ini.' },
  anyway: { en: 'Open it without a region', id: 'Buka tanpa wilayah' },
  submit: { en: 'Open the incident', id: 'Buka insiden' },
};

// prettier-ignore
const EXERCISE: readonly Field[] = [{
  name: 'exercise', kind: 'yesNo', required: true, label: { en: 'This is an exercise', id: 'Ini latihan' },
  hint: { en: 'Its reports are marked so, and left out of totals. This cannot be changed later.', id: 'Laporannya ditandai latihan dan tidak masuk rekapitulasi. Ini tidak dapat diubah kemudian.' },
}];

// prettier-ignore
const DETAILS: readonly Field[] = [
  ...WHEREABOUTS,
  { name: 'number', kind: 'line', label: { en: 'Incident number', id: 'Nomor insiden' } },
  { name: 'currency', kind: 'line', label: { en: 'Currency, such as IDR', id: 'Mata uang, misalnya IDR' } },
];

const WITHOUT_REGION = 'withoutRegion';

export default function Opening(): ReactNode {
  const { say } = useLanguage();
  const [, navigate] = useLocation();
  const change = useChange(OPEN, { keepAs: SAID.title });
  const [typed, setTyped] = useDraft<Values>('opening');
  const [blank] = useState<Values>(() => ({ startedAt: new Date(hubNow().setSeconds(0, 0)).toISOString() }));
  const values = typed ?? blank;
  const form = { values, onChange: setTyped };

  const [regionAsked, setRegionAsked] = useState(false);
  const given = toInput([...ESSENTIALS, ...EXERCISE, ...DETAILS], values);
  const isPlaced = given.region !== null || given.affectedRegions !== null;

  async function open(): Promise<void> {
    const outcome = await change.send({ input: incidentInputOf(given) as Named<'IncidentInput'> });
    if (!outcome) return;
    setTyped(undefined);
    navigate(outcome.sent ? `~/incidents/${outcome.data.openIncident.id}` : '~/');
  }

  return (
    <Container size={640} p={0}>
      <Screen title={say(SAID.title)} note={say(SAID.note)}>
        <Paper
          component="form"
          withBorder
          p="sm"
          onSubmit={(event) => {
            event.preventDefault();
            const anyway = (event.nativeEvent as SubmitEvent).submitter?.getAttribute('name') === WITHOUT_REGION;
            if (isPlaced || anyway) void open();
            else setRegionAsked(true);
          }}
        >
          <Stack gap="sm">
            <FieldsInput fields={ESSENTIALS} {...form} />
            <FieldsInput fields={EXERCISE} {...form} />
            <details>
              <summary>{say(SAID.more)}</summary>
              <Stack gap="xs" mt="xs">
                <FieldsInput fields={DETAILS} {...form} />
                <Text size="sm" c="dimmed">
                  {say(SAID.defaults)}
                </Text>
              </Stack>
            </details>
            <Problem error={change.error} fields={[...ESSENTIALS, ...DETAILS]} />
            <Group justify="flex-end" gap="xs">
              {typed && (
                <Button variant="default" onClick={() => setTyped(undefined)}>
                  {say(WORDS.discard)}
                </Button>
              )}
              <Button type="submit" loading={change.sending}>
                {say(SAID.submit)}
              </Button>
            </Group>
            {/* After the usual button, since Enter presses a form's first. */}
            {regionAsked && !isPlaced && (
              <Alert color="yellow" p="xs">
                <Group gap="xs">
                  {say(SAID.noRegion)}
                  <Button type="submit" name={WITHOUT_REGION} variant="default" disabled={change.sending}>
                    {say(SAID.anyway)}
                  </Button>
                </Group>
              </Alert>
            )}
          </Stack>
        </Paper>
      </Screen>
    </Container>
  );
}
