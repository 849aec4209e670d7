import type { PostXml } from '../../engine/xml-request';
import { allowedOrigins, setOriginAllowed } from './allowed-origins';
import { createGuardedPost } from './guarded-post';
import { askPermission } from './permission-store';

/** One run's way to the servers that the user allows for the open project. */
export function createPagePost(): PostXml {
  return createGuardedPost({
    pageOrigin: location.origin,
    fetch: (address, init) => fetch(address, init),
    isAllowed: (origin) => allowedOrigins().includes(origin),
    async ask(origin, signal): Promise<boolean> {
      const isAllowed = await askPermission(origin, signal);
      if (isAllowed) setOriginAllowed(origin, true);
      return isAllowed;
    },
  });
}
