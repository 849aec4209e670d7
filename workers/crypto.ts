import { expose } from 'comlink';
import sodium from 'libsodium-wrappers-sumo';
import { cryptoJobs } from '../src/libraries/crypto/jobs';

expose(cryptoJobs(sodium.ready.then(() => sodium)));
