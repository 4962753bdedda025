// Bundles the command into lib/, as JavaScript for Node 20, so that the package needs no dependencies.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { removeTree } from '../src/common/files.ts';
import { ROOT } from '../src/common/paths.ts';

const outdir = join(ROOT, 'lib');
removeTree(outdir);
const { metafile } = await build({
  absWorkingDir: ROOT,
  entryPoints: ['src/cli/main.ts'],
  outdir,
  bundle: true,
  splitting: true,
  platform: 'node',
  target: 'node20',
  format: 'esm',
  metafile: true,
  // CommonJS dependencies expect these two.
  banner: {
    js: "const require = (await import('node:module')).createRequire(import.meta.url), __filename = '';",
  },
});

const packages = Object.keys(metafile.inputs).flatMap(
  (path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [],
);
const notices = [...new Set(packages)].sort().map((folder) => {
  const read = (name: string): string => readFileSync(join(ROOT, folder, name), 'utf8');
  const { name, version, license } = JSON.parse(read('package.json'));
  const texts = readdirSync(join(ROOT, folder)).filter((file) => /^licen[cs]e/i.test(file));
  return [`${name} ${version} (${license})`, ...texts.map(read)].join('\n\n');
});
writeFileSync(join(outdir, 'LICENSES.txt'), notices.join('\n\n----\n\n'));
