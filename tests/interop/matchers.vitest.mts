// equality.test.ts runs this under Vitest, against the built package.
import { expect, test } from 'vitest'
import { checkMatchers } from './matchers.js'

checkMatchers({ test, expect: expect as never })
