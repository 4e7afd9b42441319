import { spawnSync } from 'node:child_process'
import { ROOT, run } from './shell.mjs'

export const isRoot = process.getuid?.() === 0

export const pathOf = (command: string): string | undefined =>
  spawnSync('which', [command], { encoding: 'utf8' }).stdout.trim() || undefined

/** Chromium's path. Only root gets it installed. */
export const findChromium = (): string => {
  const names = [process.env.CHROME_BIN ?? 'chromium', 'chromium-browser', 'google-chrome']
  const found = names.map(pathOf).find((path) => path !== undefined)
  if (found !== undefined) return found
  if (!isRoot)
    throw new Error('Chromium is not installed: install it, or set CHROME_BIN to its path')
  run(ROOT, 'apt-get', 'update')
  run(ROOT, 'apt-get', 'install', '--yes', '--no-install-recommends', 'chromium')
  return '/usr/bin/chromium'
}

/** They keep Chromium off the network. */
export const QUIET_FLAGS = ['gpu', 'quic', 'sync', 'background-networking', 'component-update'].map(
  (what) => `--disable-${what}`,
)
