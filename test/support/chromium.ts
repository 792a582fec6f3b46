import { existsSync } from 'node:fs';
import path from 'node:path';
import { type Browser, chromium } from '@playwright/test';

const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const usualPlaces = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

export const missingChromium = `The browser tests need Chromium, and none was found. Do one of these:
  sudo apt-get install chromium      (Debian)
  npx playwright install chromium    (any system)
  set CLEW_CHROMIUM to the path of a Chromium or Chrome`;

export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const candidates = [process.env.CLEW_CHROMIUM ?? '', ...onPath, chromium.executablePath(), ...usualPlaces];
  return candidates.find((file) => existsSync(file));
}

export function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(missingChromium);
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}
