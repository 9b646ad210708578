import { defineConfig } from 'vitest/config'
import everyday from '../../vitest.config.ts'

export default defineConfig({
  ...everyday,
  test: { ...everyday.test, include: ['test/release/*.release.ts'], hookTimeout: 900_000 },
})
