import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

const NAMES = [
  // It has no browser interface to start for each profile, so it is the fastest.
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];

function findChromium(): string {
  const { CHROMIUM_PATH: given, PATH = '' } = process.env;
  if (given && !existsSync(given))
    throw new Error(`CHROMIUM_PATH is "${given}", which does not exist.`);
  const candidates = NAMES.flatMap((name) =>
    PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  const found = given || candidates.find((path) => existsSync(path));
  if (!found)
    throw new Error('No Chromium on PATH. Install it, or set CHROMIUM_PATH to its executable.');
  return found;
}

export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: findChromium(),
    // No test may reach another host.
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  });
}
