const TREES = ['belt', 'seedtactics', 'sorted-btree']

/** By operation, the peers that can be the best. The first pattern that fits counts. */
const CONTENDERS: readonly (readonly [operations: RegExp, peers: readonly string[]])[] = [
  [/^(append-pop|memory-appended)$/, ['list', 'immutable']],
  [/^(ordered-|memory-ordered)/, ['immutable']],
  [/^(insert|delete|filter)$/, ['belt', 'seedtactics']],
  [/^(page|for-of|diff|diff-unrelated|.*-versions)$/, ['sorted-btree']],
  [/-(by|caseInsensitive)$/, ['belt']],
  [/-(natural|locale)$/, ['seedtactics', 'sorted-btree']],
  [/^unsorted-diff/, ['diff-sequences']],
]

export const contendersFor = (operation: string): readonly string[] =>
  CONTENDERS.find(([operations]) => operations.test(operation))?.[1] ?? TREES
