export default {
  roots: ["<rootDir>/__tests__", "<rootDir>/src"],
  testMatch: ["<rootDir>/__tests__/**/*.test.js"],
  // Tests of the command run dist/, so it must match src/.
  globalSetup: "<rootDir>/scripts/bundle.js",
  extensionsToTreatAsEsm: [".ts"],
  transform: { "\\.ts$": "<rootDir>/__tests__/support/typescript-transformer.js" },
  resolver: "<rootDir>/__tests__/support/typescript-resolver.cjs",
  // Only a guard against hangs: many tests start a process or a Ruby VM, and CI machines are shared.
  testTimeout: 120_000,
  coverageProvider: "v8",
  collectCoverageFrom: ["src/**/*.ts"],
};
