import { forEach } from '../tree/fold'
import type { Node } from '../tree/node'
import { hashKey } from './hash'
import { withLabel, withoutLabel, type LabelSet } from './labelSet'
import { labelsOf, trieOfPositions, withSet, type Trie } from './trie'
import { HASH_MASK } from './tuning'

/** An entry that was removed from the index, but not yet from its trie. */
interface Removed {
  readonly hash: number
  readonly label: number
}

/**
 * A persistent map from the hash of a key to the labels of the items that may have the key. It has an
 * entry for every item of its list. It may also have stale entries, for items that a slice cut off. It
 * holds no key or value, so the caller must check each label against the list's own item.
 */
export class KeyIndex {
  constructor(
    private readonly trie: Trie,
    private readonly seed: number,
    /** How many entries it has, stale ones included. */
    readonly entries: number,
    /**
     * The latest removal waits here. A key that is moved is added again at once, and one copy of the
     * trie's path then serves both edits.
     */
    private readonly removed?: Removed,
  ) {}

  /** For a tree whose labels are its positions. */
  static of(root: Node<unknown>): KeyIndex {
    // Random, so that keys cannot be chosen to collide.
    const seed = (Math.random() * 2 ** 30) | 0
    const hashes = new Int32Array(root.size)
    forEach(root, (key, _, position) => {
      hashes[position] = KeyIndex.hashOf(key, seed)
    })
    return new KeyIndex(trieOfPositions(hashes), seed, root.size)
  }

  static hashOf(key: string, seed: number): number {
    return hashKey(key, seed) & HASH_MASK
  }

  hash(key: string): number {
    return KeyIndex.hashOf(key, this.seed)
  }

  labels(hash: number): LabelSet {
    const set = labelsOf(this.trie, hash)
    return hash === this.removed?.hash ? withoutLabel(set, this.removed.label) : set
  }

  with(hash: number, label: number): KeyIndex {
    const before = this.labels(hash)
    const after = withLabel(before, label)
    if (after === before) return this
    const trie = hash === this.removed?.hash ? this.trie : this.trieAfterRemoval()
    return new KeyIndex(withSet(trie, hash, after), this.seed, this.entries + 1)
  }

  /** The entry must be in the index. */
  without(hash: number, label: number): KeyIndex {
    return new KeyIndex(this.trieAfterRemoval(), this.seed, this.entries - 1, { hash, label })
  }

  private trieAfterRemoval(): Trie {
    const { trie, removed } = this
    return removed ? withSet(trie, removed.hash, this.labels(removed.hash)) : trie
  }
}
