import { deflateSync, inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { PDFDocument, PDFName } from 'pdf-lib';
import { readGeoJson } from '../../formats/files/geojson';
import { checkJpeg } from '../../formats/files/jpeg';
import { fileNameFor } from '../../formats/files/names';
import { checkPdf } from '../../formats/files/pdf';
import { plainPng } from '../../formats/files/plain-png';
import { checkPng, chunksOf } from '../../formats/files/png';
import { BadFile, FileTooLarge } from '../../formats/tables/problems';
import { pdf, png, pngChunk } from '../support/files';

describe('a PNG', () => {
  test('is refused if any one byte after its signature is changed, or it is cut short anywhere', () => {
    const whole = png();
    expect(() => checkPng(whole)).not.toThrow();
    for (let at = 8; at < whole.length; at++) {
      const changed = Buffer.from(whole).fill(whole[at]! ^ 1, at, at + 1);
      expect(() => checkPng(changed)).toThrow(BadFile);
      expect(() => checkPng(whole.subarray(0, at))).toThrow('cut short');
    }
  });

  test.each([
    ['fewer pixels than its size', png(4, 3, Buffer.alloc(14)), 'do not match its size'],
    ['a megabyte of pixels for a size of 12', png(4, 3, Buffer.alloc(1e6)), 'do not match its size'],
    ['a filter that does not exist', png(1, 1, Buffer.from([5, 0])), 'cannot be read'],
    ['indexed colour and no palette', png(1, 1, Buffer.alloc(2), [8, 3, 0, 0, 0]), 'palette'],
    ['2,500 megapixels', png(50_000, 50_000, Buffer.alloc(1)), 'Scale it down'],
  ])('with %s is refused', (_, bytes, cause) => {
    expect(() => checkPng(bytes)).toThrow(cause);
  });

  test('may be interlaced', () => {
    // The passes over 3 by 3 pixels have rows of 1; none; none; 1; 2; 1 and 1; and 3.
    expect(() => checkPng(png(3, 3, Buffer.alloc(9 + 6), [8, 0, 0, 0, 1]))).not.toThrow();
  });

  test('with a transparent colour in a small palette is printed on white', () => {
    const indexed = png(2, 1, Buffer.from([0, 0b0100_0000]), [1, 3, 0, 0, 0]);
    const palette = [pngChunk('PLTE', Buffer.from([0, 0, 0, 200, 10, 20])), pngChunk('tRNS', Buffer.from([0]))];

    const plain = plainPng(Buffer.concat([indexed.subarray(0, 33), ...palette, indexed.subarray(33)]));

    const pixels = [...chunksOf(plain)].find(({ type }) => type === 'IDAT')!.data;
    expect([...inflateSync(pixels)]).toEqual([0, 255, 255, 255, 200, 10, 20]);
  });
});

describe('a JPEG', () => {
  const jpeg = (frame = 'c0', size = '00100010') =>
    Buffer.from(`ffd8ffe000044a46ff${frame}000b08${size}01011100ffda0008010100003f001234ffd9`, 'hex');

  test('may have a clip after its end, but may not be cut short', () => {
    expect(() => checkJpeg(Buffer.concat([jpeg(), Buffer.from('ftypmp42')]))).not.toThrow();
    for (let at = 3; at < jpeg().length; at++) expect(() => checkJpeg(jpeg().subarray(0, at))).toThrow('cut short');
  });

  test('is refused where a PDF cannot hold it, or it is vast', () => {
    expect(() => checkJpeg(jpeg('c3'))).toThrow('cannot be printed');
    expect(() => checkJpeg(jpeg('c2', 'ffffffff'))).toThrow(FileTooLarge);
  });
});

describe('a PDF', () => {
  const saved = async (change: (document: PDFDocument) => unknown) => {
    const document = await PDFDocument.create();
    document.addPage();
    change(document);
    return Buffer.from(await document.save());
  };

  test('has its pages counted, blank ones too', async () => {
    expect(await checkPdf(await saved((document) => document.addPage()))).toBe(2);
  });

  test('is refused if it is cut short, encrypted or no PDF inside', async () => {
    const encrypted = await saved(({ context }) => {
      context.trailerInfo.Encrypt = context.register(context.obj({ Filter: 'Standard' }));
    });
    await expect(checkPdf((await pdf('One')).subarray(0, -20))).rejects.toThrow('cut short');
    await expect(checkPdf(encrypted)).rejects.toThrow('encrypted');
    await expect(checkPdf(Buffer.from('%PDF-1.7\nnothing\n%%EOF'))).rejects.toThrow('cannot be read');
  });

  test('is refused if it unpacks to too much', async () => {
    const bomb = await saved((document) => {
      const twice = deflateSync(deflateSync(Buffer.alloc(100_000, ' ')));
      const stream = document.context.stream(new Uint8Array(twice), { Filter: ['FlateDecode', 'FlateDecode'] });
      document.getPage(0).node.set(PDFName.of('Contents'), document.context.register(stream));
    });
    await expect(checkPdf(bomb, 50_000)).rejects.toThrow(FileTooLarge);
    expect(await checkPdf(bomb, 500_000)).toBe(1);
  });
});

describe('GeoJSON', () => {
  const read = (json: object) => readGeoJson(Buffer.from(JSON.stringify(json)));
  const point = (...coordinates: unknown[]) => ({ type: 'Point', coordinates });
  const feature = (geometry: object | null, properties?: object) => ({ type: 'Feature', geometry, properties });
  // prettier-ignore
  const ring = [[0, 0], [1, 0], [1, 1], [0, 0]];

  test('gives the shapes of every kind of geometry, without heights or empty features', () => {
    const geometries = [
      point(1, 2, 300),
      { type: 'MultiPoint', coordinates: [[3, 4]] },
      { type: 'LineString', coordinates: ring },
      { type: 'MultiLineString', coordinates: [ring] },
      { type: 'Polygon', coordinates: [ring, ring] },
      { type: 'MultiPolygon', coordinates: [[ring]] },
    ];
    const features = [feature(null), feature(point()), feature({ type: 'GeometryCollection', geometries })];

    // prettier-ignore
    expect(read({ type: 'FeatureCollection', features })).toEqual([
      { name: null, points: [[1, 2], [3, 4]], lines: [ring, ring], areas: [[ring, ring], [ring]] },
    ]);
  });

  test.each([
    [{ county_name: 'Sleman', NAMA: ' Posko\n1 ' }, 'Posko 1'],
    [{ attr_CpxName: 'Complex', poly_IncidentName: 'Ridge' }, 'Ridge'],
    [{ name: '', nama_desa: 'Contoh' }, 'Contoh'],
    [{ acres: 3 }, null],
  ])('names a feature with %j %s', (properties, name) => {
    expect(read(feature(point(1, 2), properties))).toMatchObject([{ name }]);
  });

  test('reads the same however an editor has saved it', () => {
    const text = JSON.stringify(feature(point(1, 2), { name: 'Café' }), null, 2);
    const saves = [
      Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}\r\n\x1a`),
      Buffer.from(`\ufeff${text}`, 'utf16le'),
      Buffer.from(text, 'latin1'),
    ];
    for (const bytes of saves) expect(readGeoJson(bytes)).toMatchObject([{ name: 'Café', points: [[1, 2]] }]);
  });

  test.each([
    [feature(point(-7.7, 110.4)), 'geometry.coordinates is [-7.7, 110.4], which is not', 'Put the longitude first'],
    [point(430_000, 9_140_000), 'not a longitude and a latitude', 'EPSG:4326'],
    [{ ...point(1, 2), crs: { properties: { name: 'EPSG:32749' } } }, 'crs is EPSG:32749', 'EPSG:4326'],
    [point('1', '2'), 'coordinates must be two numbers', 'a longitude, then a latitude'],
    [{ type: 'Topology' }, 'type must name', 'FeatureCollection'],
    [{ type: 'FeatureCollection', features: [] }, 'nothing to draw', 'Export a layer'],
  ])('refuses %j with the cause and the way out', (json, cause, remedy) => {
    expect(() => read(json)).toThrow(cause);
    expect(() => read(json)).toThrow(remedy);
  });
});

describe('a file’s name', () => {
  test.each([
    ['C:\\Users\\a\\Peta Lokasi.PNG', 'Peta Lokasi.png'],
    ['../../map.html', 'map.html.png'],
    ['a"\r\nb\u202e.png', 'a_b.png'],
    ['nul.png', '_nul.png'],
    ['..', 'attachment.png'],
  ])('%j becomes %s', (given, kept) => {
    expect(fileNameFor(given, 'image/png')).toBe(kept);
  });

  test('is always one plain name of a length that file systems take', () => {
    const isSafe = (given: string) => {
      const name = fileNameFor(given, 'application/pdf');
      return /^[^.\s-][^/\\:*?"<>|\p{C}]*\.pdf$/u.test(name) && Buffer.byteLength(name) < 200;
    };
    fc.assert(fc.property(fc.string({ unit: 'grapheme', maxLength: 300, size: 'max' }), isSafe), { seed: 1 });
  });
});
