// Starts the demo from a bare clone with the README's command, in the development build, and drives it in Chromium.
import assert from 'node:assert'
import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { chromium } from 'playwright-core'
import { findChromium, QUIET_FLAGS } from './chromium.mjs'
import { SCENES, sceneTools } from './demo-scenes.mjs'
import { passed, ROOT, run, scratchFolder } from './shell.mjs'

const clone = join(scratchFolder(), 'clone')
run(ROOT, 'git', 'clone', '--quiet', ROOT, clone)

const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS })
// In a process group of its own, so that Vite ends with npm.
const server = spawn('npm', ['run', 'demo'], { cwd: clone, detached: true })
try {
  const address = await new Promise<string>((resolve, reject) => {
    let printed = ''
    server.on('exit', () => {
      reject(new Error(`the demo did not start:\n${printed}`))
    })
    for (const stream of [server.stdout, server.stderr])
      stream.on('data', (chunk) => {
        printed += stripVTControlCharacters(String(chunk))
        const found = /http:\/\/localhost:\d+\//.exec(printed)
        if (found) resolve(found[0])
      })
  })
  for (const [name, scene] of Object.entries(SCENES)) {
    const page = await browser.newPage({ viewport: { width: 800, height: 560 } })
    const errors: string[] = []
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
    page.on('pageerror', ({ message }) => errors.push(message))
    await page.goto(address)
    await page.waitForSelector('main .row')
    await scene(sceneTools(page))
    assert.deepStrictEqual(errors, [])
    await page.close()
    passed(name)
  }
} finally {
  if (server.pid !== undefined && server.exitCode === null) process.kill(-server.pid)
  await browser.close()
}
