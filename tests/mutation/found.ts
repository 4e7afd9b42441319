/** Each suite's loader, by its path in tests/. scripts/bundle-mutants.mts replaces this file with the real ones. */
export const SUITES: Record<string, () => unknown> = {}
