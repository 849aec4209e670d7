import type { Host, LazyPackages } from './host';

const PACKAGES: { [Name in keyof LazyPackages]: () => Promise<LazyPackages[Name]> } = {
  yaml: () => import('yaml'),
  babel: () => import('@babel/parser'),
  sodium: () => import('libsodium-wrappers-sumo'),
  sucrase: () => import('sucrase'),
  results: () => import('../results/plain-result'),
  xpath: () => import('xpath'),
};

/** For a host that can import modules, which the page's sandbox cannot. */
export const importPackage: Host['loadPackage'] = (name) => PACKAGES[name]();
