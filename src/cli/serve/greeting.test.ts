import { expect, test } from 'vitest';
import { greet } from './greeting';

const lo = [{ address: '127.0.0.1', family: 'IPv4', internal: true }];
const wifi = [
  { address: '192.0.2.7', family: 'IPv4', internal: false },
  { address: 'fe80::7', family: 'IPv6', internal: false },
  { address: '2001:db8::7', family: 'IPv6', internal: false },
];
const OTHERS =
  'For others on your network, and for making links to share with them:\n  http://192.0.2.7:7400/  (wifi)\n';

test.each([
  ['127.0.0.1', { lo, wifi }, 'http://127.0.0.1:7400/\n'],
  ['0.0.0.0', { lo, wifi }, `http://127.0.0.1:7400/\n${OTHERS}`],
  ['[::]', { lo, wifi }, `http://[::1]:7400/\n${OTHERS}  http://[2001:db8::7]:7400/  (wifi)\n`],
  ['0.0.0.0', { lo }, 'http://127.0.0.1:7400/\nThis computer is on no network, so others cannot connect yet.\n'],
])('the addresses of a site on %s', (host, interfaces, text) => {
  expect(greet(`http://${host}:7400/`, () => interfaces)).toBe(`Robopad is at ${text}`);
});
