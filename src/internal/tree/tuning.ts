/**
 * The most slots a node holds. Copying an array costs more for the call than for its length, so wide
 * nodes are quick to edit. At 48, a list grown by shuffled inserts takes under 32 bytes an item.
 */
export const MAX_WIDTH: number = 48

/**
 * The fewest slots a node below the root holds. Well under half of the most, so that a node that
 * has just split does not merge again on the next delete.
 */
export const MIN_WIDTH: number = 12

/**
 * How full bulk loading and a sorted list's tail make a node. The slack lets later inserts copy one path
 * without splitting it, which keeps a version under 2 kB. Even chunks need `2 * MIN_WIDTH - 1` or more.
 */
export const LOAD_WIDTH: number = 26
