import { satteri } from '@astrojs/markdown-satteri';
import starlight from '@astrojs/starlight';
import { defineConfig } from 'astro/config';
import { glossaryLinks } from './src/book/build/glossary-links.ts';
import { loadbook } from './src/book/build/integration.ts';
import { markdownPlugin } from './src/book/build/markdown.ts';
import { wholeOptions } from './src/book/build/whole-options.ts';
import { readGlossary } from './src/book/glossary.ts';
import { INDEXED_CHARACTERS } from './src/search/pagefind.ts';

const base = `/${process.env.BASE_PATH ?? ''}/`.replace(/\/+/g, '/');
const layout = ['Footer', 'PageTitle', 'Sidebar', 'ThemeProvider', 'ThemeSelect'];

export default defineConfig({
  site: process.env.SITE_URL || undefined,
  base,
  prefetch: false,
  // The default drops the space between words and a tag on the next line.
  compressHTML: true,
  devToolbar: { enabled: false },
  markdown: {
    // Smart punctuation would turn --add-opens into a dash.
    processor: satteri({
      features: { smartPunctuation: false },
      hastPlugins: [markdownPlugin(base), glossaryLinks(readGlossary(), base), wholeOptions],
    }),
    shikiConfig: { theme: 'css-variables', wrap: true },
  },
  // Inlined scripts would be downloaded again with every page of the offline copy.
  vite: {
    build: { assetsInlineLimit: 0 },
    // Workers name their files as pages do, so that a file which both use is shipped once.
    worker: {
      format: 'es',
      rolldownOptions: { output: { assetFileNames: '_astro/[name].[hash][extname]' } },
    },
  },
  integrations: [
    starlight({
      title: 'Loadbook',
      logo: { src: './public/favicon.svg' },
      customCss: ['./src/styles/theme.css', './src/styles/base.css'],
      components: {
        ...Object.fromEntries(layout.map((name) => [name, `./src/components/layout/${name}.astro`])),
        Head: './src/lab/Head.astro',
        Search: './src/components/search/Search.astro',
      },
      routeMiddleware: './src/book/site/route-data.ts',
      // The sidebar is derived from the topics. Starlight's own would list every page, on every page.
      sidebar: [],
      tableOfContents: { maxHeadingLevel: 2 },
      markdown: { headingLinks: false },
      expressiveCode: false,
      disable404Route: true,
      pagefind: { index: { includeCharacters: INDEXED_CHARACTERS } },
    }),
    // After Starlight, because it reads and caches the search index.
    loadbook(),
  ],
});
