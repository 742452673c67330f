import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.ts"],
    // Most tests wait on another process, so no core need be kept free.
    maxWorkers: "100%",
    // Only a guard against hangs: tests start Python, servers and the real engine, on machines of any speed.
    // FUZZ multiplies the runs of the seeded tests, and so their time.
    testTimeout: 180_000 * Number(process.env.FUZZ ?? 1),
    hookTimeout: 180_000,
    coverage: {
      include: ["**/*.{ts,tsx}"],
      exclude: ["tests/**", "dist/**", "*.config.ts"],
      reporter: ["text-summary", "html"],
    },
  },
});
