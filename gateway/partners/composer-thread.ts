import { parentPort, workerData } from 'node:worker_threads';
import { composeServices } from '@theguild/federation-composition';
import { parse } from 'graphql';
import type { ComposerAnswer, ComposerTask } from './composer';

function answerTo(task: ComposerTask): ComposerAnswer {
  const result = composeServices(task.map(({ name, sdl }) => ({ name, typeDefs: parse(sdl) })));
  if (result.errors) return { problems: result.errors.map(({ message }) => message) };
  return { publicSdl: result.publicSdl, supergraphSdl: result.supergraphSdl };
}

parentPort?.postMessage(answerTo(workerData as ComposerTask));
