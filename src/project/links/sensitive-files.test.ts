import { expect, test } from 'vitest';
import { findSensitiveFiles } from './sensitive-files';

test('files of environment variables are found, but not their templates', () => {
  const paths = ['.env', 'config/.env.local', '.env.example', '.envelope', 'env.robot'];
  expect(findSensitiveFiles(new Map(paths.map((path) => [path, 'A=1'])))).toEqual([
    { path: '.env', holds: 'environment variables' },
    { path: 'config/.env.local', holds: 'environment variables' },
  ]);
});
