/** The most hashes in a bucket of the trie. A bucket is scanned, and copied whole by an edit. */
export const BUCKET_WIDTH: number = 32

/** With 30 bits, a hash is an unboxed integer in every engine. */
export const HASH_MASK: number = 2 ** 30 - 1

/** A shorter list is scanned in the time it takes to hash a key and follow its label. */
export const MIN_INDEXED_SIZE: number = 32

/** Indexing one item takes about as long as scanning this many. */
export const INDEXING_COST: number = 32

/** Up to this many items, a slice or a batch goes one by one, which keeps the index exact. */
export const FEW_ITEMS: number = 32

/** How many bits of a label may go to telling it from its neighbours. A double has 52. */
export const LABEL_BITS: number = 50
