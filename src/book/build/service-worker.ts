import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateSW, type RuntimeCaching } from 'workbox-build';

/** Workbox copies this function's source into the worker, so it can use nothing from this module. */
const navigate: RuntimeCaching['handler'] = async ({ request, url }) => {
  const cached = (address: string): Promise<Response | undefined> =>
    caches.match(new URL(address, location.href), { ignoreSearch: true });
  if (await cached(`${url.pathname}/index.html`)) return Response.redirect(`${url.pathname}/${url.search}`);
  try {
    return await fetch(request);
  } catch {
    const page = await cached('404.html');
    return new Response(page?.body, { status: 404, headers: { 'Content-Type': 'text/html; charset=utf-8' } });
  }
};

/** Writes sw.js, which keeps one whole release for offline use. */
export async function writeServiceWorker(siteDir: string): Promise<void> {
  const { warnings } = await generateSW({
    globDirectory: siteDir,
    globPatterns: ['**/*'],
    // The editor is of no use without the lab's server.
    globIgnores: ['_astro/editor.*', 'sitemap*.xml', 'llms.txt'],
    maximumFileSizeToCacheInBytes: 20_000_000,
    // A file of another release, or half a file, fails the update, and the old release stays.
    manifestTransforms: [
      (entries) => ({
        manifest: entries.map((entry) => {
          const digest = createHash('sha256')
            .update(readFileSync(join(siteDir, entry.url)))
            .digest('base64');
          // A revision that repeats the digest costs almost nothing once compressed.
          return {
            ...entry,
            revision: entry.revision ? digest.slice(0, 10) : null,
            integrity: `sha256-${digest}`,
          };
        }),
      }),
    ],
    // Pagefind and the search's own address both add a query.
    ignoreURLParametersMatching: [/.*/],
    runtimeCaching: [{ urlPattern: ({ request }) => request.mode === 'navigate', handler: navigate }],
    swDest: join(siteDir, 'sw.js'),
    clientsClaim: true,
    inlineWorkboxRuntime: true,
    sourcemap: false,
    mode: 'production',
  });
  if (warnings.length > 0) throw new Error(warnings.join('\n'));
}
