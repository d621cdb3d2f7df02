/** The ICS 204 and 204A, and BPBD's Formulir 4. */
import type { Content } from 'pdfmake/interfaces';
import { ARRIVAL, WORK_COLUMNS } from '../../../domain/contracts/operations/work-input';
import { ics204, operationsPersonnel, TASK_NUMBER } from '../../../forms/operations/ics204';
import { ics204a } from '../../../forms/operations/ics204a';
import { CONTACT } from '../../../forms/operations/staff';
import { blockPieces, fieldPiece, headingOf, isWithheld, withheldBox } from '../blocks';
import { box, type Piece } from '../boxes';
import { tabulate } from '../fields';
import { disasterBox, numbered } from '../formulir';
import { layoutOf, type Drawing } from '../layout';
import type { Pen } from '../pen';
import { table } from '../table';
import { labelledLine } from '../values';
import { contactsIn, postsIn, postsTable, taskWith, type Contacts } from './work';

type List = Drawing<typeof ics204>;

const contactsOf = (drawing: List, heading = headingOf(drawing, 'contactNumbers')): Contacts =>
  contactsIn(heading, drawing.values.contactNumbers, isWithheld(drawing, 'contactNumbers'));

const withheldContacts = (drawing: List, heading = headingOf(drawing, 'contactNumbers')): Piece[] =>
  isWithheld(drawing, 'contactNumbers') ? [withheldBox(drawing, heading)] : [];

function personnel(drawing: List, heading: string, contacts: Contacts): Content {
  return postsTable(drawing, heading, postsIn(operationsPersonnel, drawing.values.personnel), contacts);
}

function resources(drawing: List, heading: string, contacts: Contacts): Content {
  const listed = drawing.values.resources ?? [];
  const { columns, rows } = tabulate(drawing, ics204.fields.resources[0], listed);
  const afterLeader = 3;
  return table(drawing, {
    heading,
    columns: columns.toSpliced(afterLeader, 0, ...contacts.columns),
    rows: rows.map((row, at) => row.toSpliced(afterLeader, 0, ...contacts.cells(listed[at]?.id))),
  });
}

type Task = NonNullable<List['values']['work']>[number];

function tasks<T extends Task>(pen: Pen, heading: string, work: readonly T[], describe: (task: T) => Content): Content {
  const { say } = pen;
  return table(pen, {
    heading,
    columns: [
      { heading: say(TASK_NUMBER), width: 14 },
      { heading: say(WORK_COLUMNS.task[1]) },
      { heading: say(WORK_COLUMNS.reportingLocation[1]), width: 95 },
      { heading: say(ARRIVAL), width: 62 },
    ],
    rows: work.map((task) => [
      pen.number(task.number),
      describe(task),
      task.reportingLocation ?? '',
      pen.moment(task.arriveBy),
    ]),
  });
}

const work = (drawing: List, heading: string): Content =>
  tasks(drawing, heading, drawing.values.work ?? [], (task) =>
    taskWith(drawing, task, 'specialInstructions', 'specialEquipment'),
  );

export const ics204Layout = layoutOf(ics204, {
  body: (drawing) => [
    ...blockPieces(drawing, 1, 3),
    personnel(drawing, headingOf(drawing, 'personnel'), contactsOf(drawing)),
    resources(drawing, headingOf(drawing, 'resources'), contactsOf(drawing)),
    work(drawing, headingOf(drawing, 'work')),
    ...blockPieces(drawing, 7, 10),
    ...withheldContacts(drawing),
  ],
});

export const formulir4 = layoutOf(ics204, {
  body(drawing) {
    const heading = (number: number, en: string, id: string): string => numbered(drawing, number, { en, id });
    const { branch, division, group, stagingArea } = drawing.values.place ?? {};
    const contacts = contactsOf(drawing, drawing.say(CONTACT));
    return [
      disasterBox(drawing),
      box(
        heading(2, 'Operational period', 'Periode operasi'),
        drawing.values.operationalPeriod ? drawing.interval(drawing.values.operationalPeriod) : '',
        1 / 2,
      ),
      box(heading(3, 'Section', 'Seksi'), branch ?? '', 1 / 2),
      box(heading(4, 'Subsection', 'Sub-seksi'), division ?? group ?? stagingArea ?? '', 1 / 2),
      personnel(drawing, heading(5, 'Operations personnel', 'Personil Bidang Operasi'), contacts),
      resources(drawing, heading(6, 'Teams assigned', 'Penugasan sumber daya manusia'), contacts),
      work(drawing, heading(7, 'Assignment', 'Penugasan')),
      fieldPiece(
        drawing,
        'specialInstructions',
        heading(8, 'Special instructions', 'Instruksi khusus untuk seksi/sub-seksi Bidang Operasi'),
      ),
      fieldPiece(drawing, 'channels', heading(9, 'Communications', 'Komunikasi')),
      fieldPiece(drawing, 'emergencyCommunications', heading(9, 'Emergency communications', 'Komunikasi darurat')),
      fieldPiece(drawing, 'preparation', heading(10, 'Prepared by', 'Disiapkan oleh')),
      fieldPiece(drawing, 'approval', heading(11, 'Approved by', 'Disetujui oleh')),
      ...withheldContacts(drawing, drawing.say(CONTACT)),
    ];
  },
});

export const ics204aLayout = layoutOf(ics204a, {
  orientation: 'portrait',
  blocks: {
    4: (drawing) => [
      tasks(drawing, headingOf(drawing, 'work'), drawing.values.work ?? [], (task) => [
        taskWith(drawing, task, 'specialInstructions', 'objectiveNumber', 'overhead', 'specialEquipment'),
        task.resources?.length
          ? {
              stack: [labelledLine(drawing.say({ en: 'Resources', id: 'Sumber daya' }), task.resources.join(', '))],
              marginTop: 2,
            }
          : [],
      ]),
    ],
  },
});
