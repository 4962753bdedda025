import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../src/common/paths.ts';

/** Copies what a build and a check need. A folder inside the checkout also finds its node_modules. */
export function copyCheckout(folder: string): void {
  for (const path of [
    'astro.config.mjs',
    'package.json',
    'tsconfig.json',
    'checks',
    'public',
    'scripts',
    'src',
  ]) {
    cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  }
}
