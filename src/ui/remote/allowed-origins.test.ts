import { readFileSync } from 'node:fs';
import { afterEach, expect, test } from 'vitest';
import { writeProjectSetting } from '../projects/project-settings';
import { allowedOrigins, setOriginAllowed } from './allowed-origins';

afterEach(() => void writeProjectSetting('remote-origins', undefined));

test('version 1 is read, added to and revoked', () => {
  writeProjectSetting(
    'remote-origins',
    readFileSync(new URL('./fixtures/remote-origins-1.json', import.meta.url), 'utf8'),
  );
  setOriginAllowed('https://other.example', true);
  expect(allowedOrigins()).toEqual(['https://robot.example', 'https://other.example']);
  setOriginAllowed('https://robot.example', false);
  expect(allowedOrigins()).toEqual(['https://other.example']);
});

test.each(['{', 'null', '{"version":2,"origins":["https://robot.example"]}'])('%s allows nothing', (text) => {
  writeProjectSetting('remote-origins', text);
  expect(allowedOrigins()).toEqual([]);
});
