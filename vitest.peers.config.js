import { defineConfig } from 'vitest/config';
import unit from './vitest.config.js';

export default defineConfig({
  resolve: unit.resolve,
  test: {
    include: ['tests/peers/*.test.ts'],
    globalSetup: ['scripts/peers.js'],
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 240_000,
  },
});
