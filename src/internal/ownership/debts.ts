import type { Collation } from '../keyed/collation'
import { Latch } from './latch'
import type { Failure } from './model'
import { Register } from './register'
import type { Part, Resource } from './tally'

/** A disposal that has fallen due. */
export class Debt extends Latch {
  readonly key: string
  stage: 'queued' | 'running' | 'over' = 'queued'
  failure: Failure<unknown> | undefined

  constructor(readonly resource: Resource) {
    super()
    this.key = resource.key
  }
}

/** The disposals that are queued or running. */
export class Debts {
  private readonly queued: Record<Part, Map<unknown, Debt>> = {
    key: new Map(),
    value: new Map(),
    inside: new Map(),
  }
  private readonly open = new Register<Debt>()

  add(resource: Resource): Debt {
    const debt = new Debt(resource)
    this.queued[resource.part].set(resource.identity, debt)
    this.open.add(debt)
    return debt
  }

  /** Spares a resource that comes back before its disposer has started. */
  cancel({ part, identity }: Resource): void {
    const debt = this.queued[part].get(identity)
    if (debt === undefined) return
    this.start(debt)
    this.finish(debt)
  }

  start(debt: Debt): void {
    this.queued[debt.resource.part].delete(debt.resource.identity)
    debt.stage = 'running'
  }

  finish(debt: Debt): void {
    debt.stage = 'over'
    this.open.delete(debt)
    debt.open()
  }

  oldest(key: string, collation: Collation): Debt | undefined {
    return this.open.oldest(key, collation)
  }
}
