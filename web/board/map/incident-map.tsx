import 'leaflet/dist/leaflet.css';
import './map.css';
import { ActionIcon, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconFocusCentered, IconMinus, IconPlus } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { LatLng, LatLngBounds, Map as LeafletMap } from 'leaflet';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { Named } from '../../hub/graphql';
import type { HubError } from '../../hub/request';
import { useLanguage } from '../../language/language';
import { Loaded } from '../../parts/loaded';
import { Problem } from '../../parts/problem';
import { useBoardGraph } from '../reading';
import { incidentsBehind, type PaneProps } from '../view';
import { fetchAtlas, type Atlas } from './atlas';
import { INDONESIA } from './base-map';
import { boundsOf, CLUSTERS, marksOf, type Mark } from './marks';
import { Overlay } from './overlay';
import { useLeaflet } from './use-leaflet';

const CREDIT = 'Natural Earth · GeoNames (CC BY) · idn-area-data (ODbL) · Leaflet';

const CLOSER = { en: 'Zoom in', id: 'Perbesar' };
const FURTHER = { en: 'Zoom out', id: 'Perkecil' };
const ALL = { en: 'Show every incident', id: 'Tampilkan semua insiden' };
const BY_REGION = { en: 'by region only', id: 'hanya menurut wilayah' };
const UNPLACED = { en: 'with no known place, not shown', id: 'tanpa lokasi, tidak ditampilkan' };

function boxOf(bounds: LatLngBounds): Named<'BoundsInput'> {
  const within = (degrees: number, most: number): number => Math.max(-most, Math.min(most, degrees));
  const pointOf = ({ lat, lng }: LatLng): Named<'PointInput'> => ({
    latitude: within(lat, 90),
    longitude: within(lng, 180),
  });
  return { southWest: pointOf(bounds.getSouthWest()), northEast: pointOf(bounds.getNorthEast()) };
}

function show(map: LeafletMap, bounds: LatLngBounds, maxZoom?: number): void {
  map.fitBounds(bounds, { padding: [56, 32], maxZoom, animate: false });
}

function Drawn({ atlas, selection, narrow }: PaneProps & { atlas: Atlas }): ReactNode {
  const { say, number } = useLanguage();
  const element = useRef<HTMLDivElement>(null);
  // Until someone moves it, the map keeps every incident in view, which is what an unattended wall needs.
  const [movedUnder, setMovedUnder] = useState<string | null>(null);
  const mapped = incidentsBehind(selection);
  const filterKey = JSON.stringify(mapped);
  const steered = movedUnder === filterKey;
  const { map, view, size, quietly } = useLeaflet(element, atlas, () => setMovedUnder(filterKey));
  const [settledView] = useDebouncedValue(view, 250);
  const within = steered && settledView ? boxOf(settledView) : null;
  const { data, error, refetch } = useBoardGraph('overview', CLUSTERS, { ...mapped, within }, true);
  const clusters = data?.incidentClusters;
  const marks = useMemo(() => marksOf(clusters ?? [], atlas), [clusters, atlas]);

  useEffect(() => {
    if (map && !steered) quietly(() => show(map, marks.length > 0 ? boundsOf(marks) : INDONESIA, 7.5));
  }, [map, marks, steered, size, quietly]);

  /** Closer in, where that would part them. Those that only share a region are told apart in the list. */
  function open({ bounds, region }: Mark): void {
    if (map && !bounds.getSouthWest().equals(bounds.getNorthEast()) && map.getZoom() < map.getMaxZoom())
      show(map, bounds);
    else if (region) narrow({ region });
  }

  const countOf = (some: readonly { count: number }[]): number => some.reduce((sum, { count }) => sum + count, 0);
  const approximate = countOf(marks.filter((mark) => mark.approximate));
  const unplaced = countOf(clusters ?? []) - countOf(marks);
  const pane = map?.getPane('markerPane');
  const controls = [
    { words: CLOSER, Icon: IconPlus, act: () => map?.zoomIn() },
    { words: FURTHER, Icon: IconMinus, act: () => map?.zoomOut() },
    { words: ALL, Icon: IconFocusCentered, act: () => setMovedUnder(null) },
  ];
  return (
    <>
      {!(data && error?.code === 'UNREACHABLE') && <Problem error={error} retry={refetch} />}
      <div className="board-map-view" data-loading-screen={(!data && !error) || undefined}>
        <div ref={element} />
        <ActionIcon.Group orientation="vertical">
          {controls.map(({ words, Icon, act }) => (
            <ActionIcon
              key={words.en}
              variant="default"
              size="lg"
              aria-label={say(words)}
              title={say(words)}
              onClick={act}
            >
              <Icon size="55%" aria-hidden />
            </ActionIcon>
          ))}
        </ActionIcon.Group>
      </div>
      {map && pane && createPortal(<Overlay {...{ map, atlas, marks }} onGroup={open} />, pane)}
      <Text component="div" size="xs" c="dimmed" className="board-map-key">
        {approximate > 0 && <span data-approximate>{`${number(approximate)} ${say(BY_REGION)}`}</span>}
        {unplaced > 0 && <strong>{`${number(unplaced)} ${say(UNPLACED)}`}</strong>}
        <small>{[atlas.tiles.credit, CREDIT].filter(Boolean).join(' · ')}</small>
      </Text>
    </>
  );
}

export default function IncidentMap(props: PaneProps): ReactNode {
  const atlas = useQuery<Atlas, HubError>({
    queryKey: ['atlas'],
    queryFn: fetchAtlas,
    staleTime: 'static',
    structuralSharing: false,
    refetchInterval: ({ state }) => (state.error ? 10_000 : false),
  });
  return <Loaded reading={atlas}>{(data) => <Drawn atlas={data} {...props} />}</Loaded>;
}
