/**
 * What passes from hub to hub is sealed by the hub that runs the incident: a compact JWS that carries its own public
 * key. Relays and the hubs in between pass it on unchanged, so none of them can alter it or speak for that hub.
 */
import { calculateJwkThumbprint, CompactSign, compactVerify, EmbeddedJWK } from 'jose';
import { z } from 'zod';
import { mapValues } from '../../core/collections';
import { Refusal } from '../../core/errors';
import type { HubKey } from '../../core/hub-keys';
import type { Settings } from '../../core/settings';
import { parseInput } from '../../core/values/input';
import { Json } from '../../core/values/scalars';
import { scalar, type Fields, type ValuesOf, type ValueType } from '../../core/values/value-type';

const ALGORITHM = 'EdDSA';

/** A seal as an argument. It holds a whole report, so only what is inside it is held to the limits on text. */
export const sealText = scalar('json', String, z.string());

/** One kind of thing that is sealed. Its `type` is signed too, so that one kind cannot pass for another. */
export interface SealKind<F extends Fields> {
  readonly type: string;
  readonly fields: F;
}

export function seal<F extends Fields>(
  { privateKey, publicJwk }: HubKey,
  { type }: SealKind<F>,
  contents: ValuesOf<F>,
): Promise<string> {
  return new CompactSign(Buffer.from(JSON.stringify(contents)))
    .setProtectedHeader({ alg: ALGORITHM, typ: type, jwk: publicJwk })
    .sign(privateKey);
}

async function verify(sealed: string, type: string): Promise<{ hubId: string; contents: unknown }> {
  const { payload, protectedHeader } = await compactVerify(sealed, EmbeddedJWK, { algorithms: [ALGORITHM] });
  if (protectedHeader.typ !== type || !protectedHeader.jwk) throw new Error('It is of another kind.');
  const contents: unknown = JSON.parse(Buffer.from(payload).toString());
  return { hubId: await calculateJwkThumbprint(protectedHeader.jwk), contents };
}

/** Who sealed it, and what it holds. That is checked like any input: anyone can make a key. */
export async function unseal<F extends Fields>(
  { type, fields }: SealKind<F>,
  sealed: string,
  settings: Settings,
): Promise<{ hubId: string; contents: ValuesOf<F> }> {
  const { hubId, contents } = await verify(sealed, type).catch(() => {
    throw new Refusal('BAD_USER_INPUT', 'seal: it is broken, or of the wrong kind. Pass it on as its hub gave it.');
  });
  return { hubId, contents: parseInput('seal', sealedFields(fields), contents, settings) };
}

/** Named fields inside a seal. Unlike a shape they have no type in the graph. Fields from a later release are dropped. */
export function sealedFields<F extends Fields>(fields: F): ValueType<ValuesOf<F>> {
  const schema = z.object(mapValues<string, Fields[string], z.ZodType>(fields, ([field]) => field.schema));
  return { ...scalar('shape', Json, schema as z.ZodType<ValuesOf<F>>), fields };
}
