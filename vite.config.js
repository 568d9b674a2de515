import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  root: 'ui',
  plugins: [react()],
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
