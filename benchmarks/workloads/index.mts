import { BULK, VERSIONS } from './bulk.mjs'
import { CORE } from './core.mjs'
import { MEMORY } from './memory.mjs'
import { GROWTH, SCANS } from './own.mjs'
import type { Workload } from './workload.mjs'

const FAMILIES = {
  core: CORE,
  versions: VERSIONS,
  bulk: BULK,
  memory: MEMORY,
  growth: GROWTH,
  scans: SCANS,
}

export type Family = keyof typeof FAMILIES

export const WORKLOADS: Readonly<Record<string, Workload>> = Object.fromEntries(
  Object.values(FAMILIES).flatMap((family) => Object.entries(family)),
)

export const FAMILY_NAMES = Object.keys(FAMILIES) as Family[]

export const operationsOf = (family: Family): string[] => Object.keys(FAMILIES[family])

export const isMemory = (operation: string): boolean => operation in MEMORY

export const isOwn = (operation: string): boolean => operation in GROWTH || operation in SCANS
