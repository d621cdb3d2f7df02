import type { Label } from '../../language/language';

// prettier-ignore
export const OPERATIONS: Record<string, Label> = {
  'division.added': { en: 'Division or group {name} was set up.', id: 'Divisi atau grup {name} dibentuk.' },
  'division.revised': { en: 'A division was changed.', id: 'Divisi diubah.' },
  'division.renamed': { en: 'Division {from} was renamed {to}.', id: 'Divisi {from} berganti nama menjadi {to}.' },
  'division.closed': { en: 'A division was closed.', id: 'Divisi ditutup.' },
  'work.planned': { en: 'Work was planned for {division}: {task}', id: 'Tugas direncanakan untuk {division}: {task}' },
  'work.revised': { en: 'Work for {division} was revised: {task}', id: 'Tugas untuk {division} diubah: {task}' },
  'work.struck': { en: 'A work assignment was struck out.', id: 'Penugasan dicoret.' },
  'work.resourceAssigned': { en: 'A resource was assigned to work.', id: 'Sumber daya ditugaskan.' },
  'work.resourceUnassigned': { en: 'A resource was taken off its work.', id: 'Sumber daya ditarik dari tugasnya.' },
  'work.recounted': { en: 'What a work assignment has and needs was recounted.', id: 'Ketersediaan dan kebutuhan satu penugasan dihitung ulang.' },
  'work.debriefed': { en: 'A work assignment was debriefed as {percentDone}% done.', id: 'Penugasan dievaluasi: {percentDone}% selesai.' },
  'mission.planned': { en: 'An air mission was planned.', id: 'Misi udara direncanakan.' },
  'mission.revised': { en: 'An air mission was changed.', id: 'Misi udara diubah.' },
  'mission.struck': { en: 'An air mission was struck out.', id: 'Misi udara dicoret.' },
  'workHazard.added': { en: 'A hazard of the work was noted.', id: 'Bahaya kerja dicatat.' },
  'workHazard.revised': { en: 'A hazard of the work was revised.', id: 'Bahaya kerja diubah.' },
  'workHazard.struck': { en: 'A hazard of the work was struck out.', id: 'Bahaya kerja dicoret.' },
  'mishap.reported': { en: 'Mishap {number} was reported.', id: 'Kecelakaan kerja {number} dilaporkan.' },
  'mishap.corrected': { en: 'A mishap report was corrected.', id: 'Laporan kecelakaan kerja diperbaiki.' },
  'mishap.struck': { en: 'A mishap report was struck out.', id: 'Laporan kecelakaan kerja dicoret.' },
  'mishap.erased': { en: 'A mishap report’s personal details were erased.', id: 'Data pribadi pada laporan kecelakaan kerja dihapus.' },
};
