import type { PostXml } from '../../engine/xml-request';
import { isEmbed } from '../embed/is-embed';

/** One run's way to servers. Its code loads when the run first uses it. */
export function remoteAccess(isAutomatic: boolean): PostXml {
  let loading: Promise<PostXml> | undefined;
  return async (request, signal) => {
    // A server's keywords have lasting effects, which half-typed lines must not cause.
    if (isAutomatic) throw new Error('Live mode contacts no servers. Press Run to use this one.');
    // The page around an embed can start runs, and could disguise the question that guards a server.
    if (isEmbed()) throw new Error("An embed contacts no servers. Choose 'Open in Robopad' to use this one.");
    loading ??= import('./page-post').then(({ createPagePost }) => createPagePost());
    return (await loading)(request, signal);
  };
}
