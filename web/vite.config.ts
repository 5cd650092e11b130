import { defineConfig } from 'vite';

export default defineConfig({
  logLevel: 'warn',
  build: {
    outDir: '../dist/web',
    emptyOutDir: true,
    // The security policy allows no data: address.
    assetsInlineLimit: 0,
    // A test holds the first page to its size as it is sent, which is compressed.
    chunkSizeWarningLimit: 1000,
    // "use client" in a library means nothing to a page that no server renders.
    rolldownOptions: {
      onwarn: (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning),
    },
    license: { fileName: 'LICENSES.md' },
  },
});
