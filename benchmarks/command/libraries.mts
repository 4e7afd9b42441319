// The maps that the command times: fp-ts's, the native one, and those that the user's project has installed.
import { folderOf } from '../harness/installed.mjs'
import { OURS } from '../harness/model.mjs'
import { LIBRARIES } from '../libraries/index.mjs'

const OPTIONAL = Object.entries(LIBRARIES).flatMap(([library, { needs }]) =>
  needs === undefined ? [] : { library, needs, isInstalled: folderOf(needs) !== undefined },
)

/** The packages of the maps that would be measured too, if they were installed. */
export const NOT_INSTALLED = OPTIONAL.flatMap(({ needs, isInstalled }) =>
  isInstalled ? [] : needs,
)

export const MAPS_AT_HAND = [
  OURS,
  'fp-ts-record',
  'fp-ts-map',
  'native',
  ...OPTIONAL.flatMap(({ library, isInstalled }) => (isInstalled ? library : [])),
]
