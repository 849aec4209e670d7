/** The servers that the user has let the open project contact. They are a setting, so no link or zip can carry them. */
import * as v from 'valibot';
import { readProjectSetting, writeProjectSetting } from '../projects/project-settings';

const SETTING = 'remote-origins';
const VERSION = 1;

const Stored = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ version: v.literal(VERSION), origins: v.array(v.string()) }),
);

/** What cannot be read allows nothing. */
export function allowedOrigins(): string[] {
  const parsed = v.safeParse(Stored, readProjectSetting(SETTING));
  return parsed.success ? parsed.output.origins : [];
}

export function setOriginAllowed(origin: string, isAllowed: boolean): void {
  const origins = [...allowedOrigins().filter((other) => other !== origin), ...(isAllowed ? [origin] : [])];
  writeProjectSetting(SETTING, origins.length === 0 ? undefined : JSON.stringify({ version: VERSION, origins }));
}
