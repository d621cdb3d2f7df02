/** The hub's own keys. They live in its database, so every replica has the same, and a restored hub is still itself. */
import { createPrivateKey, createPublicKey, generateKeyPairSync, type JsonWebKey, type KeyObject } from 'node:crypto';
import { calculateJwkThumbprint, type JWK } from 'jose';
import type { EntityManager } from 'typeorm';

/** A key for each purpose, so that nothing signed for one can pass for the other. */
const GENERATORS = {
  /** Seals what the hub relays. */
  identity: () => generateKeyPairSync('ed25519'),
  /** Signs the tokens that partners' subgraphs get. P-256 is what every JWT library can check. */
  partners: () => generateKeyPairSync('ec', { namedCurve: 'P-256' }),
};

export interface HubKey {
  /** Its RFC 7638 thumbprint. */
  readonly id: string;
  readonly privateKey: KeyObject;
  readonly publicJwk: JWK;
}

async function storedKey(db: EntityManager, purpose: keyof typeof GENERATORS): Promise<JsonWebKey> {
  const [row] = await db.query<{ jwk: JsonWebKey }[]>(
    'SELECT private_key AS jwk FROM core.hub_key WHERE purpose = $1',
    [purpose],
  );
  if (row) return row.jwk;
  // Of replicas that make one at once, the first to commit wins, and all read that one.
  const made = GENERATORS[purpose]().privateKey.export({ format: 'jwk' });
  await db.query('INSERT INTO core.hub_key VALUES ($1, $2) ON CONFLICT DO NOTHING', [purpose, JSON.stringify(made)]);
  return storedKey(db, purpose);
}

/** A key is made when it is first needed. */
export async function hubKey(db: EntityManager, purpose: keyof typeof GENERATORS): Promise<HubKey> {
  const privateKey = createPrivateKey({ key: await storedKey(db, purpose), format: 'jwk' });
  const publicJwk = createPublicKey(privateKey).export({ format: 'jwk' }) as JWK;
  return { id: await calculateJwkThumbprint(publicJwk), privateKey, publicJwk };
}

/** A hub's id is the thumbprint of its key, so no other hub can sign under it, and no registry is needed. */
export async function hubId(db: EntityManager): Promise<string> {
  return (await hubKey(db, 'identity')).id;
}
