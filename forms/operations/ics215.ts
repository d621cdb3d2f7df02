import { row } from '../../core/values/labels';
import { money } from '../../core/values/measures';
import { count, id, instant, line, text, yesNo } from '../../core/values/primitives';
import { list, optional, type ValueOf, type ValueType } from '../../core/values/value-type';
import { ARRIVAL, WORK_COLUMNS } from '../../domain/contracts/operations/work-input';
import { requirement } from '../../domain/vocabulary/requirements';
import { formation } from '../../domain/vocabulary/resources';
import { compiled, form, type FormField } from '../../records/form';
import { incidentName, periodBlock, preparedBy } from '../blocks';

const assignedResource = row('AssignedResource', 'A single resource or a team that is assigned to a piece of work.', {
  deploymentId: [optional(id), 'Null for a team.'],
  teamId: [optional(id), 'Null for a single resource.'],
  name: [line, 'Its name or call sign.'],
  formation: [formation, 'Whether it is a single resource, a strike team or a task force.'],
  quantity: [count, 'How many of its units. A team is one.'],
  remarks: [optional(text), 'What the ICS 204 says beside it.'],
});

const BRANCH = { en: 'Branch', id: 'Cabang' };
const DIVISION = { en: 'Division, group or other', id: 'Divisi, kelompok, atau lainnya' };
const RESOURCES = { en: 'Resources', id: 'Sumber daya' };

// prettier-ignore
export const workRow = row('WorkAssignment', 'One piece of work in one period, with the resources that it takes: a row of the ICS 215.', {
  id: [id, 'Its id.'],
  version: [count, 'Grows with each revision.'],
  branch: [optional(line), BRANCH],
  divisionId: [id, 'The division, group or other unit that does it.'],
  division: [line, DIVISION],
  ...WORK_COLUMNS,
  requirements: [list(requirement), RESOURCES, 'What it takes, with what is lacking.'],
  resources: [list(assignedResource), 'What is assigned to it, and has not left the incident.'],
  arriveBy: [instant, ARRIVAL],
  struck: [yesNo, 'True once it has been struck from the worksheet.'],
});
export type WorkRow = ValueOf<typeof workRow>;

/** Only command reads this form, so nothing of it is ever withheld, and its lists need not be nullable. */
function always<T>(type: ValueType<T>, field: FormField<unknown, 'COMPILED'>): FormField<T, 'COMPILED'> {
  return { ...field, type };
}

const [rows, totals] = [list(workRow), list(requirement)];

// prettier-ignore
export const ics215 = form(
  {
    ics: '215',
    title: { en: 'Operational Planning Worksheet', id: 'Lembar Kerja Perencanaan Operasional' },
    bpbd: { number: '9', title: { en: 'Resource Needs Plan', id: 'Rencana Kebutuhan' } },
    preparedBy: 'OPERATIONS_SECTION_CHIEF',
    per: 'period',
    audience: 'COMMAND',
  },
  {
    incidentName,
    operationalPeriod: periodBlock(2),
    assignments: always(rows, compiled(3, rows, BRANCH, {
      required: true,
      note: 'The work, in the order that it was planned.',
      spans: {
        4: DIVISION,
        5: { en: 'Work assignment and special instructions', id: 'Tugas kerja dan instruksi khusus' },
        6: RESOURCES,
        7: WORK_COLUMNS.overhead[1],
        8: WORK_COLUMNS.specialEquipment[1],
        9: WORK_COLUMNS.reportingLocation[1],
        10: ARRIVAL,
      },
    })),
    totals: always(totals, compiled(11, totals, { en: 'Total resources required', id: 'Total sumber daya yang dibutuhkan' }, {
      note: 'The lines added up, for each kind, type and formation.',
      spans: {
        12: { en: 'Total resources on hand', id: 'Total sumber daya yang ada' },
        13: { en: 'Total resources to order', id: 'Total sumber daya yang perlu dipesan' },
      },
    })),
    procurementCost: compiled(11, money, { en: 'Procurement cost', id: 'Biaya pengadaan' }, { note: 'Of the lines that have a price. Null where something is to be procured and none of it has.' }),
    preparation: preparedBy(14),
  },
);
