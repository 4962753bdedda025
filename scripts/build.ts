// Builds beside dist/ and then swaps, so a failed or killed build leaves the last good site in place.
import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { execa } from 'execa';
import { removeTree } from '../src/common/files.ts';
import { withLock } from '../src/common/lock.ts';
import { ROOT, SITE_DIR } from '../src/common/paths.ts';
import { showProgress } from '../src/common/terminal.ts';

const { values } = parseArgs({ options: { base: { type: 'string' }, site: { type: 'string' } } });
const scratch = join(ROOT, '.build', 'site');
const env = {
  BASE_PATH: values.base ?? process.env.BASE_PATH,
  SITE_URL: values.site ?? process.env.SITE_URL,
  ASTRO_TELEMETRY_DISABLED: '1',
};

process.exitCode = await withLock(scratch, showProgress, async () => {
  const built = join(scratch, String(process.pid));
  removeTree(scratch);
  // Progress goes to standard error, because `npm pack` prints its result on standard output.
  const options = { cwd: ROOT, env, preferLocal: true, stdio: ['ignore', 2, 2], reject: false } as const;
  const status = (await execa('astro', ['build', '--outDir', built], options)).exitCode ?? 1;
  if (status === 0) {
    if (existsSync(SITE_DIR)) renameSync(SITE_DIR, join(scratch, 'previous'));
    renameSync(built, SITE_DIR);
  }
  removeTree(scratch);
  return status;
});
