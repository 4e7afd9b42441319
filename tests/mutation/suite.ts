// What Stryker runs for each mutant: the suites of its folder, the quickest to fail first. A suite is
// loaded only when its turn comes, since most mutants die in the first.
import { runAll } from './runner'
import '../support/setup'

/** The folder of src/internal that the active mutant is in; `undefined` in the run without one. */
declare const MUTATED_FOLDER: string | undefined

/* eslint-disable @typescript-eslint/no-require-imports -- the bundler makes these lazy */
const SUITES = {
  'tree/abbreviation': (): unknown => require('../tree/abbreviation.test'),
  'tree/nodes': (): unknown => require('../tree/nodes.test'),
  'tree/walks': (): unknown => require('../tree/walks.test'),
  'collation/compare': (): unknown => require('../collation/compare.test'),
  'collation/locale': (): unknown => require('../collation/locale.test'),
  'collation/orders': (): unknown => require('../collation/orders.test'),
  'collation/sort': (): unknown => require('../collation/sort.test'),
  'ordered/batch': (): unknown => require('../ordered/batch.test'),
  'ordered/fastPaths': (): unknown => require('../ordered/fastPaths.test'),
  'ordered/pairs': (): unknown => require('../ordered/pairs.test'),
  'ordered/prefix': (): unknown => require('../ordered/prefix.test'),
  'ordered/probe': (): unknown => require('../ordered/probe.test'),
  'ordered/search': (): unknown => require('../ordered/search.test'),
  'ordered/sharing': (): unknown => require('../ordered/sharing.test'),
  'keyIndex/keyIndex': (): unknown => require('../keyIndex/keyIndex.test'),
  'unsorted/batch': (): unknown => require('../unsorted/batch.test'),
  'unsorted/diff': (): unknown => require('../unsorted/diff.test'),
  'unsorted/reorder': (): unknown => require('../unsorted/reorder.test'),
  'unsorted/indexing': (): unknown => require('../unsorted/indexing.test'),
  'keyIndex/hash': (): unknown => require('../keyIndex/hash.test'),
  'memo/identity': (): unknown => require('../memo/identity.test'),
  'memo/misuse': (): unknown => require('../memo/misuse.test'),
  'memo/laws': (): unknown => require('../memo/laws.test'),
  'memo/costs': (): unknown => require('../memo/costs.test'),
  'cache/keyTable': (): unknown => require('../cache/keyTable.test'),
  'cache/capacity': (): unknown => require('../cache/capacity.test'),
  'cache/staleness': (): unknown => require('../cache/staleness.test'),
  'cache/givingUp': (): unknown => require('../cache/givingUp.test'),
  'cache/policies': (): unknown => require('../cache/policies.test'),
  'cache/failures': (): unknown => require('../cache/failures.test'),
  'cache/interleaving': (): unknown => require('../cache/interleaving.test'),
  'model/versions': (): unknown => require('../model/versions.test'),
  'model/batches': (): unknown => require('../model/batches.test'),
  'model/robustness': (): unknown => require('../model/robustness.test'),
  'model/owners': (): unknown => require('../model/owners.test'),
  'ownership/ownerState': (): unknown => require('../ownership/ownerState.test'),
  'ownership/disposer': (): unknown => require('../ownership/disposer.test'),
  'ownership/referenceCounts': (): unknown => require('../ownership/referenceCounts.test'),
  'ownership/resourceTracker': (): unknown => require('../ownership/resourceTracker.test'),
  'ownership/counters': (): unknown => require('../ownership/counters.test'),
  'ownership/ownInside': (): unknown => require('../ownership/ownInside.test'),
  'ownership/leases': (): unknown => require('../ownership/leases.test'),
  'ownership/blocks': (): unknown => require('../ownership/blocks.test'),
  'ownership/policy': (): unknown => require('../ownership/policy.test'),
  'ownership/misuse': (): unknown => require('../ownership/misuse.test'),
  'ownership/toError': (): unknown => require('../ownership/toError.test'),
  'ownership/acquire': (): unknown => require('../ownership/acquire.test'),
  'ownership/overlapping': (): unknown => require('../ownership/overlapping.test'),
  'ownership/acquireCost': (): unknown => require('../ownership/acquireCost.test'),
  'ownership/interleaving': (): unknown => require('../ownership/interleaving.test'),
}

/** For each folder of the source, the starts of the names of its suites. */
const BY_FOLDER: Partial<Record<string, string[]>> = {
  tree: [
    'tree/',
    'model/versions',
    'model/batches',
    'ordered/',
    'keyIndex/',
    'collation/',
    'model/robustness',
  ],
  collation: ['collation/', 'model/versions', 'ordered/', 'model/robustness'],
  ordered: ['model/versions', 'model/batches', 'ordered/', 'model/robustness'],
  keyIndex: ['keyIndex/', 'unsorted/'],
  unsorted: ['unsorted/', 'keyIndex/', 'model/batches', 'model/versions'],
  memo: ['memo/'],
  cache: ['cache/'],
  ownership: ['ownership/', 'model/owners'],
}

void runAll(
  (BY_FOLDER[MUTATED_FOLDER ?? ''] ?? ['']).flatMap((start) =>
    Object.entries(SUITES)
      .filter(([name]) => name.startsWith(start))
      .map(([, load]) => load),
  ),
)
