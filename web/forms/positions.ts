import { graphql, type Named } from '../hub/graphql';
import { useGraph } from '../hub/reading';
import { useLanguage } from '../language/language';

const POSITIONS = graphql('query PositionTitles { positions { position title bpbdTitle } }');

/** Names some positions, by ICS's titles in English and BPBD's in Indonesian. */
export function useTitles(): (positions: readonly Named<'Position'>[]) => string {
  const { language } = useLanguage();
  const known = useGraph(POSITIONS, {}, { fixed: true }).data?.positions ?? [];
  return (positions) =>
    known
      .filter(({ position }) => positions.includes(position))
      .map(({ title, bpbdTitle }) => (language === 'id' ? bpbdTitle : title))
      .join(', ');
}
