import type { PostXml } from '../../engine/xml-request';

/** One run's way to servers. Its code loads when the run first uses it. */
export function remoteAccess(isAutomatic: boolean): PostXml {
  let loading: Promise<PostXml> | undefined;
  return async (request, signal) => {
    // A server's keywords have lasting effects, which half-typed lines must not cause.
    if (isAutomatic) throw new Error('Live mode contacts no servers. Press Run to use this one.');
    loading ??= import('./page-post').then(({ createPagePost }) => createPagePost());
    return (await loading)(request, signal);
  };
}
