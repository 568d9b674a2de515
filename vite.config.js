import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

/** Has the start's second step fetched beside its first, which runs it later. */
const preloadWindow = {
  name: 'preload-window',
  apply: 'build',
  transformIndexHtml(_, { bundle }) {
    const { fileName, imports } = Object.values(bundle).find((it) =>
      it.moduleIds?.some((id) => id.endsWith('/src/window.tsx')),
    );
    return [...imports.filter((name) => !bundle[name].isEntry), fileName].map((name) => ({
      tag: 'link',
      attrs: { rel: 'modulepreload', crossorigin: true, href: `/${name}` },
      injectTo: 'head',
    }));
  },
};

export default defineConfig({
  root: 'ui',
  plugins: [react(), preloadWindow],
  resolve: { alias: { '@': fileURLToPath(new URL('ui/src', import.meta.url)) } },
  build: {
    target: ['es2022', 'safari16'],
    // The content security policy allows no data: addresses for fonts.
    assetsInlineLimit: 0,
    // One style sheet keeps the cascade the same whichever screen loads first.
    cssCodeSplit: false,
    reportCompressedSize: false,
    license: { fileName: 'licences.md' },
  },
});
