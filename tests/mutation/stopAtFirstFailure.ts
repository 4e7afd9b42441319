import fc from 'fast-check'
import { addEventHandler } from 'jest-circus'

// One failure kills a mutant, so it need not be shrunk and the other tests need not run.
fc.configureGlobal({ ...fc.readConfigureGlobal(), endOnFailure: true })

let failed = false
addEventHandler((event) => {
  if (event.name === 'test_fn_failure') failed = true
  if (event.name === 'test_start' && failed) event.test.mode = 'skip'
})
