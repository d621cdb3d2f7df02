import { Column, Entity, PrimaryColumn } from 'typeorm';
import { GraphObject, Shown } from '../../../core/graph/decorators';
import { line, text } from '../../../core/values/primitives';
import { checked, inputShape, type ValueOf } from '../../../core/values/value-type';

const ISSUER = 'Its issuer, exactly as its discovery document gives it, such as https://id.example.org/realms/staff.';
const CLIENT_ID = 'The id under which the hub is registered there.';

@Entity({ schema: 'coordination', name: 'identity_provider' })
@GraphObject('IdentityProvider', 'The OpenID Connect provider through which an agency’s members sign in.')
export class IdentityProvider {
  /** The agency's. */
  @PrimaryColumn('uuid')
  id!: string;

  @Column('text')
  @Shown(line, ISSUER)
  issuer!: string;

  @Column('text')
  @Shown(line, CLIENT_ID)
  clientId!: string;

  @Column('text')
  clientSecret!: string;

  @Shown(line, 'After the hub’s own address, this is the redirect URI to register there.')
  get redirectPath(): string {
    return `/session/providers/${this.id}/callback`;
  }
}

const issuer = checked(line, (url) =>
  /^https?:\/\/[^\s@?#]+$/.test(url) && URL.canParse(url) && !url.includes('/.well-known/')
    ? null
    : 'must be an https URL, with no password, query or /.well-known/ part',
);

export const providerInput = inputShape('IdentityProviderInput', 'An OpenID Connect provider.', {
  issuer: [issuer, ISSUER],
  clientId: [line, CLIENT_ID],
  clientSecret: [text, 'The secret that goes with it. It is never shown again.'],
});
export type ProviderInput = ValueOf<typeof providerInput>;
