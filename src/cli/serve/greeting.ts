import type { NetworkInterfaceInfo } from 'node:os';

type Interfaces = NodeJS.Dict<readonly Pick<NetworkInterfaceInfo, 'address' | 'family' | 'internal'>[]>;

/** The hosts that mean every address, and the loopback address of each. */
const WILDCARDS: Readonly<Record<string, string>> = { '0.0.0.0': '127.0.0.1', '[::]': '[::1]' };

/** Says where the site is. Nobody can open a wildcard address, so for one it lists this computer's real ones. */
export function greet(siteUrl: string, readInterfaces: () => Interfaces): string {
  const { hostname } = new URL(siteUrl);
  const at = (host: string): string => Object.assign(new URL(siteUrl), { hostname: host }).href;
  const loopback = WILDCARDS[hostname];
  if (loopback === undefined) return `Robopad is at ${siteUrl}\n`;
  const lines = Object.entries(readInterfaces()).flatMap(([name, addresses = []]) =>
    addresses
      .filter(({ internal, family }) => !internal && (family === 'IPv4' || hostname === '[::]'))
      // A browser cannot open a link-local IPv6 address.
      .filter(({ address }) => !/^fe80:/i.test(address))
      .map(({ address, family }) => `  ${at(family === 'IPv4' ? address : `[${address}]`)}  (${name})\n`),
  );
  const others =
    lines.length > 0
      ? `For others on your network, and for making links to share with them:\n${lines.join('')}`
      : 'This computer is on no network, so others cannot connect yet.\n';
  return `Robopad is at ${at(loopback)}\n${others}`;
}
