import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';
import { packagedBrowser } from './packaged-browser.mjs';

export const DESKTOP_VIEWPORT = { width: 1280, height: 900 };

const BROWSER_COMMANDS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];

/** Installers on macOS and Windows leave the browser off the PATH. */
const INSTALLER_LOCATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

const NO_BACKGROUND_NETWORKING = [
  '--disable-background-networking',
  // A page kept in this cache holds on to touch input, so later tests would get none.
  '--disable-back-forward-cache',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-sync',
  '--no-pings',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
];

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function onPath(commands) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return commands.flatMap((name) => folders.map((folder) => join(folder, name)));
}

function installedBrowser() {
  const { CHROME_PATH } = process.env;
  if (CHROME_PATH) {
    if (isProgram(CHROME_PATH)) return CHROME_PATH;
    throw new Error(`CHROME_PATH is "${CHROME_PATH}", which is not a program. Fix or unset it.`);
  }
  return [...onPath(BROWSER_COMMANDS), ...INSTALLER_LOCATIONS].find(isProgram);
}

/**
 * Puppeteer's options for the browser in CHROME_PATH, on the PATH, or else from npm.
 * PASSBAND_BROWSER=packaged takes the one from npm even where another is installed.
 */
export async function launchOptions() {
  const wantsPackaged = process.env.PASSBAND_BROWSER === 'packaged';
  const executablePath = wantsPackaged ? undefined : installedBrowser();
  const browser = executablePath ? { executablePath, args: [] } : await packagedBrowser();
  // Chromium refuses to start its sandbox as root.
  const sandbox = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  return {
    ...browser,
    args: [...browser.args, ...sandbox, ...NO_BACKGROUND_NETWORKING],
    defaultViewport: DESKTOP_VIEWPORT,
  };
}

/** Puppeteer's options for the Firefox in FIREFOX_PATH or on the PATH. */
export function firefoxOptions() {
  const { FIREFOX_PATH } = process.env;
  const candidates = FIREFOX_PATH ? [FIREFOX_PATH] : onPath(['firefox-esr', 'firefox']);
  const executablePath = candidates.find(isProgram);
  if (!executablePath) throw new Error('No Firefox found. Install it, or set FIREFOX_PATH to it.');
  return {
    browser: 'firefox',
    executablePath,
    args: [],
    defaultViewport: DESKTOP_VIEWPORT,
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      'network.proxy.type': 0,
      'general.smoothScroll': false,
      // A headless Firefox reports no pointer at all; this is a mouse that can hover.
      'ui.primaryPointerCapabilities': 6,
      'ui.allPointerCapabilities': 6,
    },
  };
}

export async function launchBrowser() {
  return puppeteer.launch(await launchOptions());
}

/** An array that fills with the page's exceptions, console errors and failed requests. */
export function collectErrors(page) {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error?.message ?? String(error)));
  page.on('console', (message) => {
    const url = message.location().url ?? '';
    if (message.type() !== 'error' || url.endsWith('/favicon.ico')) return;
    errors.push(`${message.text()} (${url})`);
  });
  return errors;
}
