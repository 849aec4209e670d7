import { secretInFile } from '../../libraries/crypto/key-files';
import { baseName } from '../../text/paths';
import type { FileContent, Project } from '../project';

export interface SensitiveFile {
  readonly path: string;
  /** Completes "which holds …". */
  readonly holds: string;
}

/** Says what a file holds that should not travel in a link, such as `a private key`. */
type FileReview = (path: string, content: FileContent) => string | undefined;

const REVIEWS: readonly FileReview[] = [
  (path) => (/^\.env(\.(?!example$|sample$)|$)/i.test(baseName(path)) ? 'environment variables' : undefined),
  secretInFile,
];

/** The files that a link leaves out, unless its sender asks for them. */
export function findSensitiveFiles(files: Project['files']): SensitiveFile[] {
  return [...files].flatMap(([path, content]) => {
    const holds = REVIEWS.map((review) => review(path, content)).find(Boolean);
    return holds === undefined ? [] : [{ path, holds }];
  });
}
