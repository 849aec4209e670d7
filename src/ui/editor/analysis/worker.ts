import { wrap } from 'comlink';
import type { LanguageServer } from '../../../project/language-server';
import { currentProject } from '../../files/project-store';
import { LanguageClient, type LanguageWorker } from './language-client';

export const language = new LanguageClient(startWorker, currentProject);

function startWorker(onFailure: () => void): LanguageWorker {
  const worker = new Worker(new URL('../../../../workers/language.ts', import.meta.url), { type: 'module' });
  worker.onerror = onFailure;
  return { server: wrap<LanguageServer>(worker), terminate: () => worker.terminate() };
}
