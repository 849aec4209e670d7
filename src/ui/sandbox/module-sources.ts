import { moduleAddresses } from 'virtual:sandbox-modules';

const sources = new Map<string, string>();

/** The text of one of the sandbox's modules. It is kept, so that a new worker needs no network. */
export async function fetchModuleSource(name: string): Promise<string> {
  const address = moduleAddresses.get(name);
  if (address === undefined) throw new Error(`Robopad has no package named '${name}'.`);
  const source = sources.get(name) ?? (await download(address, (response) => response.text()));
  sources.set(name, source);
  return source;
}

export async function download<Content>(
  address: string,
  read: (response: Response) => Promise<Content>,
): Promise<Content> {
  try {
    const response = await fetch(address);
    if (response.ok) return await read(response);
  } catch {
    // Reported below, as a bad status is.
  }
  throw new Error(
    'A part of Robopad could not be downloaded. Check your connection and run again, or reload the page.',
  );
}
