import { ADMINISTRATORS, change, type Area, type Names } from '../rule';
import { LEAD, MEMBERS, type Scene } from '../scene';

const PRIVATE: Names = ['commander', 'readOnly', ...ADMINISTRATORS];

const provider = ({ commander }: Scene) => ({
  agencyId: commander.agencyId,
  input: { issuer: 'https://127.0.0.1/staff', clientId: 'hub', clientSecret: 'made up' },
});
const restore = (scene: Scene) => scene.hub.admin.call('setIdentityProvider', provider(scene));

export default {
  mutations: {
    issueSignInLink: change(ADMINISTRATORS, LEAD, ({ cast }) => ({ memberId: cast.leadMember.memberId })),
    setIdentityProvider: change(ADMINISTRATORS, MEMBERS, provider),
    removeIdentityProvider: change(
      ADMINISTRATORS,
      MEMBERS,
      ({ commander }) => ({ agencyId: commander.agencyId }),
      restore,
    ),
  },
  fields: {
    Agency: { identityProvider: ADMINISTRATORS },
    Member: { signIn: PRIVATE, sessions: PRIVATE },
  },
} satisfies Area;
