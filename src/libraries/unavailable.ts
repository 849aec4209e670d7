const NEEDS_PROCESSES = 'it starts other programs';
const NEEDS_BROWSER = 'it drives a separate browser through a driver program';
const NEEDS_SOCKETS = 'it opens network connections';

/** Well-known libraries that cannot work on an engine that is made to run inside a browser's sandbox. */
const REASONS: ReadonlyMap<string, string> = new Map([
  ['Process', NEEDS_PROCESSES],
  ['Telnet', NEEDS_SOCKETS],
  ['Screenshot', "it reads the machine's display"],
  ['SeleniumLibrary', NEEDS_BROWSER],
  ['Selenium2Library', NEEDS_BROWSER],
  ['Browser', NEEDS_BROWSER],
  ['AppiumLibrary', 'it drives a device through an Appium server'],
  ['RequestsLibrary', NEEDS_SOCKETS],
  ['REST', NEEDS_SOCKETS],
  ['SSHLibrary', NEEDS_SOCKETS],
  ['DatabaseLibrary', NEEDS_SOCKETS],
]);

export function whyUnavailable(name: string): string | undefined {
  const reason = REASONS.get(name);
  return (
    reason &&
    `${name} is not available in Robopad, because ${reason}, which a run in a browser cannot do. ` +
      'Run this suite with Robot Framework itself.'
  );
}
