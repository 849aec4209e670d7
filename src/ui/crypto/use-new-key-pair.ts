import { useState } from 'react';
import { changeProject, currentProject } from '../files/project-store';
import { findFolderProblem, passwordVariableOf, suggestFolder, tidyFolder, withKeyPair } from './project-keys';
import type { RunJob } from './use-crypto-worker';

interface Draft {
  readonly folder: string;
  readonly password: string;
  readonly repeated: string;
  readonly setsVariable: boolean;
  readonly savesHash: boolean;
}

export interface NewKeyPair {
  readonly draft: Draft;
  readonly change: (changes: Partial<Draft>) => void;
  /** The environment variable for the password. */
  readonly variable: string;
  readonly errors: Partial<Record<'folder' | 'password' | 'repeated', string>>;
  readonly isBusy: boolean;
  readonly problem: string | undefined;
  readonly create: () => Promise<void>;
}

/** The state of the form that adds a key pair to the project. */
export function useNewKeyPair(runJob: RunJob | undefined, onCreated: (folder: string) => void): NewKeyPair {
  const [draft, setDraft] = useState(firstDraft);
  const [wasTried, setTried] = useState(false);
  const [{ isBusy, problem }, setWork] = useState<{ isBusy: boolean; problem?: string }>({ isBusy: false });
  const folder = tidyFolder(draft.folder);
  const errors = {
    folder: findFolderProblem(currentProject(), folder),
    password: draft.password === '' ? 'The private key needs a password.' : undefined,
    repeated: draft.repeated === draft.password ? undefined : 'The passwords differ.',
  };

  async function create(): Promise<void> {
    setTried(true);
    if (!runJob || isBusy || Object.values(errors).some(Boolean)) return;
    const { password, savesHash, setsVariable } = draft;
    setWork({ isBusy: true });
    const { value: texts, problem: failure } = await runJob((jobs) => jobs.createKeyFiles(password, { savesHash }));
    // Another tab may have changed the project meanwhile.
    const obstacle = failure ?? findFolderProblem(currentProject(), folder);
    if (!texts || obstacle !== undefined) return setWork({ isBusy: false, problem: obstacle });
    changeProject((project) => withKeyPair(project, folder, texts, setsVariable ? password : undefined));
    onCreated(folder);
  }

  return {
    draft,
    change: (changes) => setDraft(isBusy ? draft : { ...draft, ...changes }),
    variable: passwordVariableOf(folder),
    errors: wasTried ? errors : { folder: errors.folder },
    isBusy,
    problem,
    create,
  };
}

function firstDraft(): Draft {
  const project = currentProject();
  const folder = suggestFolder(project);
  const isTaken = new Map(project.runSettings.environment).has(passwordVariableOf(folder));
  return { folder, password: '', repeated: '', setsVariable: !isTaken, savesHash: false };
}
