import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { execa } from 'execa';
import { copyCheckout } from '../../bench/copy-checkout.ts';
import { removeTree } from '../../src/common/files.ts';
import { ROOT, RUNTIME_DIR } from '../../src/common/paths.ts';

export function writeFiles(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** Hands out folders, and removes them all with `clear`. Names have a space and an accent unless they say otherwise. */
export function scratchFolders() {
  const made = [];
  const create = (files = {}, parent = tmpdir(), prefix = 'café test-') => {
    mkdirSync(parent, { recursive: true });
    made.push(realpathSync(mkdtempSync(join(parent, prefix))));
    return writeFiles(made.at(-1), files);
  };
  return {
    create,
    createPlain: () => create({}, tmpdir(), 'test-'),
    copyProject() {
      const dir = create({}, join(ROOT, '.build'));
      copyCheckout(dir);
      const PATH = join(ROOT, 'node_modules', '.bin') + delimiter + process.env.PATH;
      // Vitest's variables would make Astro build for tests.
      const env = { PATH, HOME: process.env.HOME, LOADBOOK_RUNTIME: RUNTIME_DIR, NO_COLOR: '1' };
      const run = (args, options = {}) =>
        execa(process.execPath, args, {
          cwd: dir,
          all: true,
          reject: false,
          extendEnv: false,
          ...options,
          env: { ...env, ...options.env },
        });
      return {
        dir,
        run,
        cli: (args, options) => run(['src/cli/main.ts', ...args], options),
        build: (args = [], options = {}) => run(['scripts/build.ts', ...args], options),
      };
    },
    clear: () => made.splice(0).forEach(removeTree),
  };
}
