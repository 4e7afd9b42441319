/** The most hashes in a bucket of the trie. A search scans a bucket, and an edit copies it whole. */
export const BUCKET_WIDTH: number = 32

/** With 30 bits, a hash is an unboxed integer in every engine. */
export const HASH_MASK: number = 2 ** 30 - 1

/** A shorter list is scanned in the time it takes to hash a key and follow its label. */
export const MIN_INDEXED_SIZE: number = 32

/** The index of a longer list would take gigabytes, and its labels could run out of bits. */
export const MAX_INDEXED_SIZE: number = 2 ** 25

/** Indexing one item takes about as long as scanning this many. `bench:check` has the rows `index` and `scan`. */
export const INDEXING_COST: number = 100

/** A batch's pass over one item takes about as long as scanning this many. */
export const BATCH_PASS_COST: number = 16

/** An edit through the index takes about as long as a batch's pass over this many items. */
export const EDIT_COST: number = 16

/** Adding an item to an index takes about as long as indexing this many in a new one. */
export const ADDING_COST: number = 4

/** Up to this many items, a slice, a batch or a `concat` keeps the index exact, whatever the size of the list. */
export const FEW_ITEMS: number = 32

/** An index with more than this many entries for each item is mostly stale, and worth replacing. */
export const MOST_ENTRIES: number = 4

/** A slice that is shorter than this is quick to scan, so it does not keep a mostly stale index alive. */
export const SHORT_SLICE: number = 1024

/** How many bits of a label may go to telling it from its neighbours. A double has 52. */
export const LABEL_BITS: number = 50
