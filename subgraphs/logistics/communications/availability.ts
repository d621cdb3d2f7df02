import { groupsOf } from '../../../core/collections';
import { bandsOf, ics217a } from '../../../forms/logistics/ics217a';
import { documentResolvers } from '../../../records/documents/resolver';
import { Incident } from '../references';
import { valuesOf } from './channel';
import { listsOn } from './reading';

export const channelAvailability = documentResolvers(Incident, {
  form: ics217a,
  async compile(context, { incident }) {
    const sections = (await listsOn(context, incident.id)).flatMap(({ agency, channels }) => {
      const current = channels.filter(({ retired }) => !retired);
      return groupsOf(current, ({ section }) => section).map((alike) => ({
        agency: agency.name,
        section: alike[0].section,
        channels: alike.map((channel) => {
          const { section, ...columns } = valuesOf(channel);
          return { channelId: channel.id, ...columns };
        }),
      }));
    });
    return { sections, bands: bandsOf(sections.flatMap(({ channels }) => channels)) };
  },
});
