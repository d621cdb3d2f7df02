/** Small made-up alerts, in the forms that their senders use. */
import { unique } from '../../support/client';

type Parts = Record<string, string | null>;

const elements = (parts: Parts) =>
  Object.entries(parts)
    .map(([name, value]) => (value === null ? '' : `<${name}>${value}</${name}>`))
    .join('');

export const SENDER = 'piket@cuaca.example.id';

export const info = (parts: Parts = {}, area = '<areaDesc>Jawa Tengah</areaDesc>') =>
  `<info>${elements({
    language: 'id',
    category: 'Met',
    event: 'Banjir',
    urgency: 'Expected',
    severity: 'Severe',
    certainty: 'Likely',
    headline: 'Sungai Contoh meluap',
    ...parts,
  })}<area>${area}</area></info>`;

export const cap = (parts: Parts = {}, infos = info()) =>
  `<alert xmlns="urn:oasis:names:tc:emergency:cap:1.2">${elements({
    identifier: unique('alert'),
    sender: SENDER,
    sent: '2026-01-05T14:00:00+07:00',
    status: 'Actual',
    msgType: 'Alert',
    scope: 'Public',
    ...parts,
  })}${infos}</alert>`;

export const quake = (changes: object = {}) => ({
  DateTime: '2026-02-01T03:04:05+00:00',
  Coordinates: '-8.40,110.20',
  Magnitude: '5.4',
  Kedalaman: '20 km',
  Wilayah: '55 km BaratDaya CONTOH-JATENG',
  Potensi: 'Tidak berpotensi tsunami',
  ...changes,
});

export const bmkg = (gempa: object) => JSON.stringify({ Infogempa: { gempa } });

export const rss = (...links: string[]) =>
  `<rss version="2.0"><channel>${links.map((link) => `<item><title>Peringatan</title><link>${link}</link></item>`).join('')}</channel></rss>`;
