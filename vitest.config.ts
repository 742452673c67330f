import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    // Only a guard against hangs: tests start Python, servers and the real engine, on machines of any speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
