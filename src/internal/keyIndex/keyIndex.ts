import { forEach } from '../tree/fold'
import type { Node } from '../tree/node'
import { withLabel, withoutLabel } from './labelSet'
import type { LabelSet } from './labelSet'
import { labelsOf, trieOf, withSet } from './trie'
import type { Trie } from './trie'
import { HASH_MASK } from './tuning'

/**
 * Which labels the items with a key may have. It has an entry for every item of its list, and may
 * have stale ones, for items that a slice cut off. It holds no key or value, so an entry is only a
 * hint, which the asker checks against its own items.
 */
export class KeyIndex {
  constructor(
    private readonly trie: Trie,
    private readonly seed: number,
    /** How many entries it has, stale ones included. */
    readonly entries: number,
    /**
     * The entry that was removed last, which the trie still has; -1 for none. A key that is moved
     * comes straight back, and one copy of its path then serves for both edits.
     */
    private readonly goneHash = -1,
    private readonly goneLabel = 0,
  ) {}

  /** For a tree whose labels are its positions. */
  static of(root: Node<unknown>): KeyIndex {
    // Random, so that keys cannot be chosen to collide.
    const seed = (Math.random() * 2 ** 30) | 0
    const entries: LabelSet[] = []
    const places = new Map<number, number>()
    forEach(root, (key, _, label) => {
      const hash = KeyIndex.hashOf(key, seed)
      const place = places.get(hash)
      if (place === undefined) places.set(hash, entries.push(hash, label) - 1)
      else entries[place] = withLabel(entries[place], label)
    })
    return new KeyIndex(trieOf(entries), seed, root.size)
  }

  static hashOf(key: string, seed: number): number {
    const { length } = key
    let hash = seed + length
    for (let i = 0; i < length; i += 2) {
      const next = i + 1 < length ? key.charCodeAt(i + 1) : 0
      hash = Math.imul(hash ^ key.charCodeAt(i) ^ (next << 16), 0x9e3779b1)
      hash ^= hash >>> 15
    }
    return hash & HASH_MASK
  }

  hash(key: string): number {
    return KeyIndex.hashOf(key, this.seed)
  }

  labels(hash: number): LabelSet {
    const set = labelsOf(this.trie, hash)
    return hash === this.goneHash ? withoutLabel(set, this.goneLabel) : set
  }

  with(hash: number, label: number): KeyIndex {
    const before = this.labels(hash)
    const after = withLabel(before, label)
    if (after === before) return this
    const trie = hash === this.goneHash ? this.trie : this.settled()
    return new KeyIndex(withSet(trie, hash, after), this.seed, this.entries + 1)
  }

  /** Only for an item of its list. */
  without(hash: number, label: number): KeyIndex {
    return new KeyIndex(this.settled(), this.seed, this.entries - 1, hash, label)
  }

  private settled(): Trie {
    const { trie, goneHash } = this
    return goneHash < 0 ? trie : withSet(trie, goneHash, this.labels(goneHash))
  }
}
