import { NormalizedDict } from '../variables/normalized-dict';
import type { Run } from './run';

/** Sets the automatic variables that describe the running suite. */
export function publishSuite({ scopes, suite }: Run): void {
  scopes.setSuite('${SUITE_NAME}', suite.fullName);
  scopes.setSuite('${SUITE_SOURCE}', suite.model.source ?? '');
  scopes.setSuite('${SUITE_DOCUMENTATION}', suite.doc);
  scopes.setSuite('${SUITE_METADATA}', new NormalizedDict(suite.metadata));
}
