import { Button, FileButton, Group, Input } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { InputProps } from '../fields/field';
import { useLanguage } from '../language/language';
import { WORDS } from '../language/words';
import { Tag } from '../parts/tag';

const CHOOSE = { en: 'Choose a GeoJSON file', id: 'Pilih berkas GeoJSON' };
const HELD = { en: 'Has an outline', id: 'Poligon terisi' };
const NO_AREA = {
  en: 'That file is not GeoJSON with a polygon in it.',
  id: 'Berkas itu bukan GeoJSON yang berisi poligon.',
};

/** Mapping programs save features, and the hub takes one area. */
function polygonsIn(json: GeoJSON.GeoJSON | null): GeoJSON.Position[][][] {
  if (json?.type === 'FeatureCollection') return json.features.flatMap(polygonsIn);
  if (json?.type === 'Feature') return polygonsIn(json.geometry);
  if (json?.type === 'GeometryCollection') return json.geometries.flatMap(polygonsIn);
  if (json?.type === 'MultiPolygon') return json.coordinates;
  return json?.type === 'Polygon' ? [json.coordinates] : [];
}

export function PerimeterInput({ field, value, onChange }: InputProps): ReactNode {
  const { say } = useLanguage();
  const [unreadable, setUnreadable] = useState(false);

  async function read(file: File): Promise<void> {
    const coordinates = await file
      .text()
      .then((text) => polygonsIn(JSON.parse(text) as GeoJSON.GeoJSON))
      .catch(() => []);
    setUnreadable(coordinates.length === 0);
    if (coordinates.length > 0) onChange({ type: 'MultiPolygon', coordinates });
  }

  return (
    <Input.Wrapper label={say(field.label)} labelElement="div" error={unreadable && say(NO_AREA)}>
      <Group gap="xs" py={3}>
        {value != null && <Tag tone="good" words={HELD} />}
        <FileButton accept=".geojson,.json" onChange={(file) => void (file && read(file))}>
          {(props) => (
            <Button variant="default" {...props}>
              {say(CHOOSE)}
            </Button>
          )}
        </FileButton>
        {value != null && (
          <Button variant="default" onClick={() => onChange(null)}>
            {say(WORDS.remove)}
          </Button>
        )}
      </Group>
    </Input.Wrapper>
  );
}
