import { expose, proxy } from 'comlink';
import { cryptoJobs } from '../src/libraries/crypto/jobs';
import { loadSodium } from '../src/libraries/crypto/sodium';

// The page names the module that it hands to the sandbox, so that the site has one copy of libsodium.
expose(async (address: string) =>
  proxy(cryptoJobs(await loadSodium({ loadPackage: () => import(/* @vite-ignore */ address) }))),
);
