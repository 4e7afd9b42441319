// What Stryker runs for each mutant: the suites of the mutated code, as one file so that they load
// once, and the likeliest to fail first.
import './stopAtFirstFailure'
import '../orders.test'
import '../ownership.test'
import '../model/versions.test'
import '../model/fastPaths.test'
import '../model/owners.test'
import '../model/robustness.test'
import '../model/sharing.test'
