import { generateKeyPairSync, randomUUID, sign } from 'node:crypto';
import { unique } from './client';

const encoded = (value: object) => Buffer.from(JSON.stringify(value)).toString('base64url');

/** What a seal holds. */
export const contentsOf = (seal: string) => JSON.parse(Buffer.from(seal.split('.')[1]!, 'base64url').toString());

/** The same seal around other contents. */
export function tampered(seal: string, changes: object): string {
  const [header, , signature] = seal.split('.');
  return [header, encoded({ ...contentsOf(seal), ...changes }), signature].join('.');
}

/** Seals as a hub does, under a key of its own. */
export class OtherHub {
  private readonly keys = generateKeyPairSync('ed25519');

  seal(typ: string, contents: object): string {
    const jwk = this.keys.publicKey.export({ format: 'jwk' });
    const signed = `${encoded({ alg: 'EdDSA', typ, jwk })}.${encoded(contents)}`;
    return `${signed}.${sign(null, Buffer.from(signed), this.keys.privateKey).toString('base64url')}`;
  }

  incident(contents: object = {}): string {
    return this.seal('macs-incident', {
      ...{ edition: '1', id: randomUUID(), number: unique('X'), name: 'Banjir Contoh', leadAgencyName: 'BPBD Contoh' },
      ...{ hazard: 'FLOOD', startedAt: '2026-01-05T00:00:00.000Z', timeZone: 'Asia/Jakarta', currency: 'IDR' },
      ...{ affectedRegions: [], exercise: false, duplicate: false, ...contents },
    });
  }

  report(incidentId: string, values: object = {}, about: object = {}): string {
    return this.seal('macs-ics209', {
      ...{ id: randomUUID(), incidentId, asOf: new Date().toISOString(), withheldBlocks: [], ...about },
      values: { incidentName: 'Banjir Contoh', incidentNumber: 'X', number: 1, initial: true, final: false, ...values },
    });
  }
}
