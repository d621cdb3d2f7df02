/** One box of the ICS organization chart. */
interface Post<P> {
  readonly title: string;
  /** BPBD's title. Those that its regulation does not name follow its pattern, and are model-translated. */
  readonly bpbd: string;
  readonly reportsTo: P | null;
  /** Acts as the position that it reports to. */
  readonly deputy?: true;
  /** Several people can hold it at once, such as one for each division. */
  readonly several?: true;
}

const chart = <const P extends string>(posts: Record<P, Post<NoInfer<P>>>): Readonly<Record<P, Post<P>>> => posts;

// prettier-ignore
export const POSITIONS = chart({
  INCIDENT_COMMANDER:              { reportsTo: null,                        title: 'Incident Commander',                bpbd: 'Komandan' },
  DEPUTY_INCIDENT_COMMANDER:       { reportsTo: 'INCIDENT_COMMANDER',        title: 'Deputy Incident Commander',         bpbd: 'Wakil Komandan', deputy: true, several: true },
  SECRETARY:                       { reportsTo: 'INCIDENT_COMMANDER',        title: 'Command Secretary',                 bpbd: 'Sekretaris' },
  PUBLIC_INFORMATION_OFFICER:      { reportsTo: 'INCIDENT_COMMANDER',        title: 'Public Information Officer',        bpbd: 'Humas' },
  SAFETY_OFFICER:                  { reportsTo: 'INCIDENT_COMMANDER',        title: 'Safety Officer',                    bpbd: 'Kepala Keselamatan dan Keamanan' },
  ASSISTANT_SAFETY_OFFICER:        { reportsTo: 'SAFETY_OFFICER',            title: 'Assistant Safety Officer',          bpbd: 'Asisten Keselamatan dan Keamanan', several: true },
  LIAISON_OFFICER:                 { reportsTo: 'INCIDENT_COMMANDER',        title: 'Liaison Officer',                   bpbd: 'Petugas Penghubung' },
  AGENCY_REPRESENTATIVE:           { reportsTo: 'LIAISON_OFFICER',           title: 'Agency Representative',             bpbd: 'Perwakilan Instansi/Lembaga', several: true },

  OPERATIONS_SECTION_CHIEF:        { reportsTo: 'INCIDENT_COMMANDER',        title: 'Operations Section Chief',          bpbd: 'Kepala Bidang Operasi' },
  DEPUTY_OPERATIONS_SECTION_CHIEF: { reportsTo: 'OPERATIONS_SECTION_CHIEF',  title: 'Deputy Operations Section Chief',   bpbd: 'Wakil Kepala Bidang Operasi', deputy: true, several: true },
  STAGING_AREA_MANAGER:            { reportsTo: 'OPERATIONS_SECTION_CHIEF',  title: 'Staging Area Manager',              bpbd: 'Kepala Pos Aju', several: true },
  BRANCH_DIRECTOR:                 { reportsTo: 'OPERATIONS_SECTION_CHIEF',  title: 'Branch Director',                   bpbd: 'Kepala Seksi', several: true },
  DEPUTY_BRANCH_DIRECTOR:          { reportsTo: 'BRANCH_DIRECTOR',           title: 'Deputy Branch Director',            bpbd: 'Wakil Kepala Seksi', deputy: true, several: true },
  DIVISION_SUPERVISOR:             { reportsTo: 'BRANCH_DIRECTOR',           title: 'Division or Group Supervisor',      bpbd: 'Kepala Sub-Seksi', several: true },
  HAZMAT_GROUP_SUPERVISOR:         { reportsTo: 'BRANCH_DIRECTOR',           title: 'Hazmat Group Supervisor',           bpbd: 'Kepala Sub-Seksi Bahan Berbahaya' },
  STRIKE_TEAM_LEADER:              { reportsTo: 'DIVISION_SUPERVISOR',       title: 'Strike Team Leader',                bpbd: 'Ketua Tim', several: true },
  TASK_FORCE_LEADER:               { reportsTo: 'DIVISION_SUPERVISOR',       title: 'Task Force Leader',                 bpbd: 'Ketua Satuan Tugas', several: true },
  AIR_OPERATIONS_DIRECTOR:         { reportsTo: 'OPERATIONS_SECTION_CHIEF',  title: 'Air Operations Branch Director',    bpbd: 'Kepala Seksi Operasi Udara' },
  AIR_TACTICAL_GROUP_SUPERVISOR:   { reportsTo: 'AIR_OPERATIONS_DIRECTOR',   title: 'Air Tactical Group Supervisor',     bpbd: 'Kepala Sub-Seksi Taktis Udara' },
  AIR_SUPPORT_GROUP_SUPERVISOR:    { reportsTo: 'AIR_OPERATIONS_DIRECTOR',   title: 'Air Support Group Supervisor',      bpbd: 'Kepala Sub-Seksi Dukungan Udara' },

  PLANNING_SECTION_CHIEF:          { reportsTo: 'INCIDENT_COMMANDER',        title: 'Planning Section Chief',            bpbd: 'Kepala Bidang Perencanaan' },
  DEPUTY_PLANNING_SECTION_CHIEF:   { reportsTo: 'PLANNING_SECTION_CHIEF',    title: 'Deputy Planning Section Chief',     bpbd: 'Wakil Kepala Bidang Perencanaan', deputy: true, several: true },
  RESOURCES_UNIT_LEADER:           { reportsTo: 'PLANNING_SECTION_CHIEF',    title: 'Resources Unit Leader',             bpbd: 'Kepala Seksi Sumber Daya' },
  SITUATION_UNIT_LEADER:           { reportsTo: 'PLANNING_SECTION_CHIEF',    title: 'Situation Unit Leader',             bpbd: 'Kepala Seksi Situasi' },
  DOCUMENTATION_UNIT_LEADER:       { reportsTo: 'PLANNING_SECTION_CHIEF',    title: 'Documentation Unit Leader',         bpbd: 'Kepala Seksi Dokumentasi' },
  DEMOBILIZATION_UNIT_LEADER:      { reportsTo: 'PLANNING_SECTION_CHIEF',    title: 'Demobilization Unit Leader',        bpbd: 'Kepala Seksi Demobilisasi' },
  ENVIRONMENTAL_UNIT_LEADER:       { reportsTo: 'PLANNING_SECTION_CHIEF',    title: 'Environmental Unit Leader',         bpbd: 'Kepala Seksi Lingkungan' },
  TECHNICAL_SPECIALIST:            { reportsTo: 'PLANNING_SECTION_CHIEF',    title: 'Technical Specialist',              bpbd: 'Tenaga Ahli', several: true },

  LOGISTICS_SECTION_CHIEF:         { reportsTo: 'INCIDENT_COMMANDER',        title: 'Logistics Section Chief',           bpbd: 'Kepala Bidang Logistik dan Peralatan' },
  DEPUTY_LOGISTICS_SECTION_CHIEF:  { reportsTo: 'LOGISTICS_SECTION_CHIEF',   title: 'Deputy Logistics Section Chief',    bpbd: 'Wakil Kepala Bidang Logistik dan Peralatan', deputy: true, several: true },
  SUPPORT_BRANCH_DIRECTOR:         { reportsTo: 'LOGISTICS_SECTION_CHIEF',   title: 'Support Branch Director',           bpbd: 'Koordinator Dukungan' },
  SUPPLY_UNIT_LEADER:              { reportsTo: 'SUPPORT_BRANCH_DIRECTOR',   title: 'Supply Unit Leader',                bpbd: 'Kepala Seksi Perbekalan' },
  FACILITIES_UNIT_LEADER:          { reportsTo: 'SUPPORT_BRANCH_DIRECTOR',   title: 'Facilities Unit Leader',            bpbd: 'Kepala Seksi Fasilitas' },
  GROUND_SUPPORT_UNIT_LEADER:      { reportsTo: 'SUPPORT_BRANCH_DIRECTOR',   title: 'Ground Support Unit Leader',        bpbd: 'Kepala Seksi Transportasi' },
  SERVICE_BRANCH_DIRECTOR:         { reportsTo: 'LOGISTICS_SECTION_CHIEF',   title: 'Service Branch Director',           bpbd: 'Koordinator Pelayanan' },
  COMMUNICATIONS_UNIT_LEADER:      { reportsTo: 'SERVICE_BRANCH_DIRECTOR',   title: 'Communications Unit Leader',        bpbd: 'Kepala Seksi Komunikasi' },
  MEDICAL_UNIT_LEADER:             { reportsTo: 'SERVICE_BRANCH_DIRECTOR',   title: 'Medical Unit Leader',               bpbd: 'Kepala Seksi Kesehatan' },
  FOOD_UNIT_LEADER:                { reportsTo: 'SERVICE_BRANCH_DIRECTOR',   title: 'Food Unit Leader',                  bpbd: 'Kepala Seksi Konsumsi' },

  FINANCE_SECTION_CHIEF:           { reportsTo: 'INCIDENT_COMMANDER',        title: 'Finance/Administration Section Chief', bpbd: 'Kepala Bidang Administrasi Keuangan' },
  DEPUTY_FINANCE_SECTION_CHIEF:    { reportsTo: 'FINANCE_SECTION_CHIEF',     title: 'Deputy Finance Section Chief',      bpbd: 'Wakil Kepala Bidang Administrasi Keuangan', deputy: true, several: true },
  TIME_UNIT_LEADER:                { reportsTo: 'FINANCE_SECTION_CHIEF',     title: 'Time Unit Leader',                  bpbd: 'Kepala Seksi Pencatatan Waktu' },
  PROCUREMENT_UNIT_LEADER:         { reportsTo: 'FINANCE_SECTION_CHIEF',     title: 'Procurement Unit Leader',           bpbd: 'Kepala Seksi Pengadaan' },
  CLAIMS_UNIT_LEADER:              { reportsTo: 'FINANCE_SECTION_CHIEF',     title: 'Compensation/Claims Unit Leader',   bpbd: 'Kepala Seksi Kompensasi dan Klaim' },
  COST_UNIT_LEADER:                { reportsTo: 'FINANCE_SECTION_CHIEF',     title: 'Cost Unit Leader',                  bpbd: 'Kepala Seksi Biaya' },

  INTELLIGENCE_SECTION_CHIEF:      { reportsTo: 'INCIDENT_COMMANDER',        title: 'Intelligence/Investigations Section Chief', bpbd: 'Kepala Bidang Intelijen dan Investigasi' },
});

export type Position = keyof typeof POSITIONS;
