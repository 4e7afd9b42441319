import type { Collation } from '../collation/collation'
import { Pending, PendingByKey } from './pendingByKey'
import type { Part, Resource } from './policy'
import type { Failure } from './types'

/** The disposal of a resource that has lost its last reference. */
export class PendingDisposal extends Pending {
  stage: 'queued' | 'running' | 'finished' = 'queued'
  failure: Failure<unknown> | undefined

  constructor(readonly resource: Resource) {
    super(resource.key)
  }
}

/** The disposals that are queued or running. */
export class PendingDisposals {
  private readonly queued: Record<Part, Map<unknown, PendingDisposal>> = {
    key: new Map(),
    value: new Map(),
    inside: new Map(),
  }
  private readonly byKey = new PendingByKey<PendingDisposal>()

  add(resource: Resource): PendingDisposal {
    const disposal = new PendingDisposal(resource)
    this.queued[resource.part].set(resource.identity, disposal)
    this.byKey.add(disposal)
    return disposal
  }

  /** Cancels the disposal of a resource that comes back, unless its disposer has started. */
  cancel({ part, identity }: Resource): void {
    const disposal = this.queued[part].get(identity)
    if (disposal === undefined) return
    this.start(disposal)
    this.finish(disposal)
  }

  start(disposal: PendingDisposal): void {
    this.queued[disposal.resource.part].delete(disposal.resource.identity)
    disposal.stage = 'running'
  }

  finish(disposal: PendingDisposal): void {
    disposal.stage = 'finished'
    this.byKey.delete(disposal)
    disposal.wake()
  }

  oldest(key: string, collation: Collation): PendingDisposal | undefined {
    return this.byKey.oldest(key, collation)
  }
}
