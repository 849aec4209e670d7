import { type Browser, launch } from 'puppeteer-core';
import { findCommand } from './find-command';

/** Puppeteer's fresh profile already does without updates and Safe Browsing. These end its other connections. */
const NO_BACKGROUND_CONNECTIONS = {
  'app.normandy.enabled': false,
  'app.update.auto': false,
  'browser.region.network.url': '',
  'browser.region.update.enabled': false,
  'browser.topsites.contile.enabled': false,
  'extensions.blocklist.enabled': false,
  'extensions.systemAddon.update.enabled': false,
  'messaging-system.rsexperimentloader.enabled': false,
  'network.captive-portal-service.enabled': false,
  'network.dns.disablePrefetch': true,
  'network.trr.mode': 5,
  'dom.push.connection.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
  'toolkit.telemetry.unified': false,
  'toolkit.telemetry.server': '',
};

/** The browser named by `FIREFOX_PATH`, or one on PATH. Playwright cannot drive an ESR release, so Puppeteer does. */
export function launchFirefox(): Promise<Browser> {
  const executablePath = process.env.FIREFOX_PATH ?? findCommand(['firefox', 'firefox-esr']);
  if (executablePath === undefined) throw new Error('Firefox was not found. Install it, or set FIREFOX_PATH.');
  return launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: 1440, height: 860 },
    timeout: 90_000,
    extraPrefsFirefox: NO_BACKGROUND_CONNECTIONS,
    // Without it a release build ignores `services.settings.server`.
    env: { ...process.env, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' },
  });
}
