import { expose, transfer } from 'comlink';
import { type OutputJobs, outputJobs } from '../src/results/jobs/output-jobs';
import { packedTransferables } from '../src/results/transfer/packed-store';

const open: OutputJobs['open'] = async (...parameters) => {
  const opened = await outputJobs.open(...parameters);
  return transfer(opened, packedTransferables(opened.packed));
};

expose({ ...outputJobs, open });
