// Drives examples/table in Chromium, on the packed package, and compares what it shows with a plain array.
import assert from 'node:assert'
import { spawn } from 'node:child_process'
import { cpSync } from 'node:fs'
import { basename, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { chromium } from 'playwright-core'
import type { Page } from 'playwright-core'
import { makeOrders } from '../examples/table/orders.js'
import type { Order } from '../examples/table/orders.js'
import { findChromium, QUIET_FLAGS } from './chromium.mjs'
import { passed, ROOT, run } from './shell.mjs'

const READ_ROWS = `[...document.querySelectorAll('main .row')].map((row) => [...row.children].map((cell) => cell.value ?? cell.textContent).join())`

const drive = async (page: Page, screenshot: string): Promise<void> => {
  const expectShown = async (rows: readonly Order[], start = 0): Promise<void> => {
    await page.locator(`main .row:first-child[data-id="${rows[start].id}"]`).waitFor()
    const expected = rows.slice(start, start + 13).map((row) => Object.values(row).join())
    assert.deepStrictEqual(await page.evaluate(READ_ROWS), expected)
    const total = rows.reduce((sum, { amount }) => sum + amount, 0).toLocaleString('en')
    assert.equal(await page.textContent('strong'), `Total: ${total}`)
    assert(
      (await page.textContent('[aria-pressed=true]'))?.endsWith(
        `(${rows.length.toLocaleString('en')})`,
      ),
    )
  }
  const paidByAmount = (all: readonly Order[]): Order[] =>
    all.filter(({ status }) => status === 'paid').sort((a, b) => b.amount - a.amount)
  const changed = (all: readonly Order[], id: string, fields: Partial<Order>): Order[] =>
    all.map((order) => (order.id === id ? { ...order, ...fields } : order))

  const first = makeOrders(100_000)
  await expectShown(first)
  for (const name of ['amount', 'amount', 'paid']) await page.click(`button[name=${name}]`)
  await expectShown(paidByAmount(first))

  const [raised, shipped] = [5, 2].map((position) => paidByAmount(first)[position].id)
  await page.fill(`[data-id=${raised}] input`, '123456')
  await page.keyboard.press('Enter')
  const second = changed(first, raised, { amount: 123_456 })
  await expectShown(paidByAmount(second))
  assert.match((await page.textContent('output')) ?? '', /ms, rows drawn again: 1$/)
  await page.selectOption(`[data-id=${shipped}] select`, 'shipped')
  const third = changed(second, shipped, { status: 'shipped' })
  await expectShown(paidByAmount(third))
  await page.screenshot({ path: screenshot })

  for (const [button, orders] of [
    ['Undo', second],
    ['Undo', first],
    ['Redo', second],
  ] as const) {
    await page.getByText(button).click()
    await expectShown(paidByAmount(orders))
  }
  const total = await page.textContent('strong')
  await page.getByLabel('Random edits').check()
  await page.waitForTimeout(500)
  await page.getByLabel('Random edits').uncheck()
  assert.notEqual(await page.textContent('strong'), total)
  await page.getByText('Undo').click()
  await page.evaluate(`document.querySelector('main').scrollTop = 32 * 20000`)
  await expectShown(paidByAmount(second), 20_000)
}

export const checkDemo = async (scratch: string, tarball: string): Promise<void> => {
  const project = join(scratch, 'demo')
  cpSync(join(ROOT, 'examples/table'), project, {
    recursive: true,
    filter: (path) => basename(path) !== 'node_modules',
  })
  run(project, 'npm', 'pkg', 'set', `dependencies.fp-ts-string-list=file:${tarball}`)
  run(project, 'npm', 'install', '--no-audit', '--no-fund')
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS })
  const server = spawn(process.execPath, ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1'], {
    cwd: project,
  })
  try {
    const address = await new Promise<string>((resolve, reject) => {
      server.on('exit', () => {
        reject(new Error('the demo did not start'))
      })
      server.stdout.on('data', (chunk) => {
        const found = /http:\/\/127\.0\.0\.1:\d+/.exec(stripVTControlCharacters(String(chunk)))
        if (found) resolve(found[0])
      })
    })
    const page = await browser.newPage({ viewport: { width: 800, height: 520 } })
    const errors: string[] = []
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()))
    page.on('pageerror', ({ message }) => errors.push(message))
    await page.goto(address)
    await drive(page, join(ROOT, 'reports/table.png'))
    assert.deepStrictEqual(errors, [])
    passed('the demo edits, sorts, filters, undoes and scrolls in Chromium; see reports/table.png')
  } finally {
    server.kill()
    await browser.close()
  }
}
