import { defineConfig } from 'vitest/config'

export default defineConfig({
  cacheDir: 'out/vitest',
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/support/setup.ts'],
    maxWorkers: 2,
    // Generous, because no test is about speed: that is for `npm run bench`.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    expect: { requireAssertions: true, poll: { timeout: 60_000 } },
  },
})
