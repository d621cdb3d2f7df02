import { existsSync } from 'node:fs';
import path from 'node:path';
import { bin, engines } from '../../package.json';
import { CHECKOUT, readProjectFile } from './compose';
import { expectRealCommand } from './expectations';

const dockerfile = readProjectFile('Dockerfile');
const lastStage = dockerfile.slice(dockerfile.lastIndexOf('\nFROM '));
const instruction = (name: string) => new RegExp(`^${name} (.*)$`, 'm').exec(lastStage)![1]!;

test('the image is a supported Node on Debian, and does not run as root', () => {
  const [, major] = /^FROM node:(\d+)-bookworm-slim /m.exec(dockerfile)!;

  expect(Number(major)).toBeGreaterThanOrEqual(parseInt(engines.node.replace('>=', '')));
  expect(instruction('USER')).toMatch(/^[1-9]\d*:[1-9]\d*$/);
});

test('it runs the package’s own command', async () => {
  expect(instruction('RUN')).toContain(`ln -s /app/${bin.macs} /usr/local/bin/macs`);
  expect(JSON.parse(instruction('ENTRYPOINT'))).toEqual(['macs']);
  await expectRealCommand(JSON.parse(instruction('CMD')));
});

test('its build is given every source folder, and nothing that is not named', () => {
  const [first, ...exceptions] = readProjectFile('.dockerignore').match(/^[^#\n].*$/gm)!;
  const letIn = exceptions.map((line) => line.replace(/^!/, ''));
  const { include } = JSON.parse(readProjectFile('tsconfig.json'));

  expect(first).toBe('*');
  expect(letIn).toEqual(expect.arrayContaining([...include, 'scripts', 'tsconfig.json', 'package-lock.json']));
  expect(letIn.filter((name) => !existsSync(path.join(CHECKOUT, name)))).toEqual([]);
});
