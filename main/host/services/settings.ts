import { existsSync } from 'node:fs';
import { z } from 'zod';
import { settingsFile } from '../../settings-file.ts';
import { implement } from '../protocol/contract.ts';
import { settings } from '../protocol/settings.ts';

const preferences = settingsFile('preferences', z.record(z.string(), z.unknown()), {});
const recent = settingsFile('recent', z.array(z.string()), []);
const mostRecent = 10;

const recentFiles = () => recent.read().filter((path) => existsSync(path));

export default implement(settings, {
  preferences: () => Object.entries(preferences.read()),
  prefer: ({ key, value }) => preferences.write({ ...preferences.read(), [key]: value }),
  recent: recentFiles,
  setRecent({ path, listed }) {
    const others = recent.read().filter((other) => other !== path);
    recent.write(listed ? [path, ...others].slice(0, mostRecent) : others);
    return recentFiles();
  },
});
