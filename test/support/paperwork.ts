import { PUBLIC_SCHEMA, type Client } from './client';

/** The arguments that name a document: `{ incidentId }`, `{ periodId }`, or that with a part, such as `divisionId`. */
export type Where = Record<string, string>;

/** One document as people work on it, by its type in the graph: `new Paper('Ics202', { periodId })`. */
export class TestDocument {
  /** The query for a signed version. */
  readonly field: string;

  constructor(
    readonly type: string,
    readonly where: Where,
  ) {
    this.field = type[0]!.toLowerCase() + type.slice(1);
  }

  /** The working copy. */
  async read(reader: Client, selection: string): Promise<any> {
    const { incidentId, periodId, ...part } = this.where;
    const [root, id] = periodId ? ['operationalPeriod', periodId] : ['incident', incidentId];
    const [partId] = Object.values(part);
    if (!partId) return (await reader.call(root, { id }, `copy: ${this.field} { ${selection} }`))?.copy;
    const { copies } = await reader.call(root, { id }, `copies: ${this.field}s { whose: part { id } ${selection} }`);
    const copy = copies.find(({ whose }: any) => whose.id === partId);
    delete copy?.whose;
    return copy;
  }

  async edit(author: Client, input: object, selection = 'version'): Promise<any> {
    return author.call(
      `edit${this.type}`,
      { ...this.where, ...(await this.read(author, 'version')), input },
      selection,
    );
  }

  async sign(signer: Client, selection = 'id'): Promise<any> {
    return signer.call(`sign${this.type}`, { ...this.where, ...(await this.read(signer, 'fingerprint')) }, selection);
  }

  /** Signs it, and gives every approval that it needs. For a commander, who may act for anyone. */
  async approve(commander: Client, selection = 'id'): Promise<any> {
    const { id, awaiting } = await this.sign(commander, 'id awaiting');
    for (const as of awaiting) await commander.call(`approve${this.type}`, { id, as });
    return commander.call(this.field, { id }, selection);
  }

  get needsApproval(): boolean {
    return `approve${this.type}` in PUBLIC_SCHEMA.getMutationType()!.getFields();
  }
}
