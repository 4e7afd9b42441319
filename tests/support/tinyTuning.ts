export const MAX_WIDTH = 4
export const MIN_WIDTH = 2
export const LOAD_WIDTH = 3

// Short lists get an index at once, with a deep trie, many collisions and little room between labels.
export const BUCKET_WIDTH = 2
export const HASH_MASK = 0x133
export const MIN_INDEXED_SIZE = 3
export const MAX_INDEXED_SIZE = 2 ** 16
export const INDEXING_COST = 2
export const BATCH_PASS_COST = 1
export const ADDING_COST = 4
export const MOST_ENTRIES = 4
export const SHORT_SLICE = 150
export const FEW_ITEMS = 3
export const LABEL_BITS = 12
export const EDIT_COST = 16
