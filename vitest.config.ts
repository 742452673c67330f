import { defineConfig, type ViteUserConfig } from "vitest/config";

type Suite = NonNullable<ViteUserConfig["test"]>;

/** What needs no build, browser, server or engine. A test that asks the engine is skipped. */
const unit: Suite = {
  include: ["tests/{graph-model,importer,language,codegen,merge,analysis,editor}/**/*.test.ts"],
  exclude: ["**/*simulation.test.ts", "**/damaged.test.ts", "**/random-*.test.ts"],
  env: { FORKLINE_WITHOUT_ENGINE: "true" },
  // Loading the source again for each file would take most of the time.
  isolate: false,
};

/** The seeded tests again, with FUZZ times as many seeds, and the engine as judge of the checks. */
const long: Suite = {
  include: [
    "tests/**/{damaged,random-*,*simulation,live-typing,restraint,doubled-edits}.test.ts",
    "tests/**/judged/*.test.ts",
    "tests/cli/convert.test.ts",
    "tests/cli/sdk.test.ts",
  ],
  env: { FUZZ: process.env.FUZZ ?? "5", ASK_ENGINE: "true" },
  testTimeout: 3_600_000,
};

/** These start no server, so their files can share a process, and the source is loaded once. */
const IN_PROCESS =
  "tests/{graph-model,importer,language,codegen,merge,analysis,engine-runtime}/**/*.test.ts";
/** These start the real engine too often for CI. */
const ONLY_LONG = "**/{random-games,sdk}.test.ts";

const all: Suite = {
  projects: [
    {
      extends: true,
      test: { name: "shared", include: [IN_PROCESS], exclude: [ONLY_LONG], isolate: false },
    },
    {
      extends: true,
      test: { name: "isolated", include: ["tests/**/*.test.ts"], exclude: [IN_PROCESS, ONLY_LONG] },
    },
  ],
};

export default defineConfig(({ mode }) => ({
  test: {
    // Most tests wait on another process, so no core need be kept free.
    maxWorkers: "100%",
    // Only a guard against hangs: tests start Python, servers and the real engine, on machines of
    // any speed. FUZZ multiplies the runs of the seeded tests, and so their time.
    testTimeout: 180_000 * Number(process.env.FUZZ ?? 1),
    hookTimeout: 180_000,
    coverage: {
      include: ["**/*.{ts,tsx}"],
      exclude: ["tests/**", "dist/**", "*.config.ts"],
      reporter: ["text-summary", "html"],
    },
    ...(mode === "unit" ? unit : mode === "long" ? long : all),
  },
}));
