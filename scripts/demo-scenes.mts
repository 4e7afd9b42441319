// What a user does in the demo, and what the page must then show. Each scene gets a fresh page.
import assert from 'node:assert'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { makeTables } from '../examples/table/data.js'
import { ROOT } from './shell.mjs'

const { orders, customers } = makeTables(100_000)
const names = new Map(customers)
const FIRST = Array.from(orders, ([id, { customerId, status, amount }]) => ({
  id,
  customer: names.get(customerId) ?? '',
  status,
  amount,
}))
type Row = (typeof FIRST)[number]

const READ_ROWS = `[...document.querySelectorAll('main .row')].map((row) => [...row.children].map((cell) => cell.value ?? cell.textContent).join())`

const changed = (all: readonly Row[], id: string, fields: Partial<Row>): Row[] =>
  all.map((row) => (row.id === id ? { ...row, ...fields } : row))

const byAmount = (all: readonly Row[]): Row[] => all.toSorted((a, b) => a.amount - b.amount)

const { compare } = new Intl.Collator('en', { numeric: true })
const byCustomer = (all: readonly Row[]): Row[] =>
  all.toSorted((a, b) => compare(a.customer, b.customer))

export const sceneTools = (page: Page) => {
  const field = (name: string, id: string) => page.getByLabel(`${name} of order ${id}`)
  const idAt = async (position: number): Promise<string> =>
    (await page.getAttribute(`[data-position="${position}"]`, 'data-id')) ?? ''
  return {
    page,
    field,
    idAt,
    click: async (...buttons: string[]): Promise<void> => {
      for (const name of buttons) await page.click(`button[name=${name}]`)
    },
    press: async (...keys: string[]): Promise<void> => {
      for (const key of keys) await page.keyboard.press(key)
    },
    typeInto: async (name: string, id: string, text: string): Promise<void> => {
      await field(name, id).click({ clickCount: 3 })
      await page.keyboard.type(text, { delay: 30 })
    },
    scrollTo: async (position: number): Promise<void> => {
      await page.evaluate(`document.querySelector('main').scrollTop = 32 * ${position}`)
      await idAt(position + 12)
    },
    expectFocus: async (name: string, id: string): Promise<void> => {
      assert.equal(
        await page.evaluate('document.activeElement.ariaLabel'),
        `${name} of order ${id}`,
      )
    },
    /** Takes the focus out of the table, and compares the page with these rows. */
    expectShown: async (rows: readonly Row[], start = 0): Promise<void> => {
      await page.click('strong')
      await page.evaluate(`document.querySelector('main').scrollTop = 32 * ${start}`)
      await page.waitForSelector(`main .row:first-child[data-position="${start}"]`)
      const expected = rows.slice(start, start + 13).map((row) => Object.values(row).join())
      assert.deepStrictEqual(await page.evaluate(READ_ROWS), expected)
      const total = rows.reduce((sum, { amount }) => sum + amount, 0).toLocaleString('en')
      assert.equal(await page.textContent('strong'), `Total: ${total}`)
      assert(
        (await page.textContent('[aria-pressed=true]'))?.endsWith(
          `(${rows.length.toLocaleString('en')})`,
        ),
      )
    },
  }
}

export const SCENES: Record<string, (tools: ReturnType<typeof sceneTools>) => Promise<void>> = {
  'sorts, filters, edits, undoes and scrolls': async ({
    page,
    click,
    press,
    typeInto,
    expectShown,
  }) => {
    const paid = (all: readonly Row[]) =>
      all.filter(({ status }) => status === 'paid').sort((a, b) => b.amount - a.amount)
    await expectShown(FIRST)
    await click('amount', 'amount', 'paid')
    const { id } = paid(FIRST)[5]
    await typeInto('amount', id, '123456')
    await press('Enter')
    assert.match((await page.textContent('output')) ?? '', /ms, rows drawn again: 1$/)
    await page.screenshot({ path: join(ROOT, 'reports/table.png') })
    const second = changed(FIRST, id, { amount: 123_456 })
    await expectShown(paid(second))
    await page.getByText('Undo').click()
    await expectShown(paid(FIRST))
    await page.getByText('Redo').click()
    await expectShown(paid(second), 20_000)
  },

  'a draft outlives the wheel and PageDown, and the wheel does not change it': async ({
    page,
    field,
    press,
    typeInto,
    expectShown,
  }) => {
    const { id } = FIRST[0]
    await typeInto('amount', id, '77')
    await page.mouse.wheel(0, 600)
    await page.waitForSelector('[data-position="25"]')
    await press('PageDown')
    await page.waitForTimeout(300)
    assert.equal(await field('amount', id).inputValue(), '77')
    await expectShown(changed(FIRST, id, { amount: 77 }))
  },

  'during random edits, a row stays put until its draft is saved': async ({
    page,
    field,
    idAt,
    click,
    press,
    scrollTo,
    expectFocus,
  }) => {
    await click('amount', 'amount')
    await page.getByLabel('Random edits').check()
    await scrollTo(50_000)
    const box = await page.locator('main').boundingBox()
    await page.mouse.click((box?.x ?? 0) + (box?.width ?? 0) - 60, (box?.y ?? 0) + 32 * 5.5)
    const id = await idAt(50_005)
    await press('ControlOrMeta+a')
    await page.keyboard.type('500000', { delay: 150 })
    assert.equal(await idAt(50_005), id)
    await press('Enter')
    await expectFocus('amount', id)
    assert.deepStrictEqual([await idAt(0), await field('amount', id).inputValue()], [id, '500000'])
  },

  'a double click edits the row under the pointer': async ({
    page,
    field,
    click,
    typeInto,
    expectShown,
  }) => {
    await click('amount')
    const [first, , third] = byAmount(FIRST)
    await typeInto('amount', first.id, '500')
    await field('amount', third.id).dblclick({ position: { x: 6, y: 8 }, delay: 60 })
    await page.keyboard.type('600')
    await expectShown(
      byAmount(changed(changed(FIRST, first.id, { amount: 500 }), third.id, { amount: 600 })),
    )
    await page.getByText('Undo').click()
    await expectShown(byAmount(changed(FIRST, first.id, { amount: 500 })))
  },

  'in a filtered view, a status is saved once it is chosen': async ({
    field,
    click,
    press,
    expectShown,
  }) => {
    await click('open')
    const id = FIRST.find(({ status }) => status === 'open')?.id ?? ''
    await field('status', id).focus()
    await press('ArrowDown', 'ArrowDown')
    assert.equal(await field('status', id).inputValue(), 'shipped')
    await press('Enter')
    await click('all')
    await expectShown(changed(FIRST, id, { status: 'shipped' }))
  },

  'Tab, the arrows and Escape, and an amount out of range': async ({
    page,
    press,
    typeInto,
    expectFocus,
    expectShown,
  }) => {
    await typeInto('amount', FIRST[1].id, '1.5')
    await press('Tab')
    await expectFocus('amount', FIRST[1].id)
    assert.match((await page.textContent('[role=alert]')) ?? '', /whole number from 0 to 999999/)
    await press('Escape', ...Array<string>(20).fill('Tab'))
    await expectFocus('amount', FIRST[21].id)
    await page.keyboard.type('5')
    await press(...Array<string>(19).fill('Shift+Tab'), 'Home', 'ArrowLeft', 'ArrowLeft')
    await expectFocus('customer', FIRST[2].id)
    await expectShown(changed(FIRST, FIRST[21].id, { amount: 5 }), 15)
  },

  'renaming a customer moves all its rows, in natural order': async ({
    click,
    press,
    typeInto,
    expectShown,
  }) => {
    await click('customer')
    const [{ id, customer }] = byCustomer(FIRST)
    await typeInto('customer', id, 'Bakery 9')
    await press('Enter')
    const renamed = FIRST.map((row) =>
      row.customer === customer ? { ...row, customer: 'Bakery 9' } : row,
    )
    const position = byCustomer(renamed).findIndex((row) => row.customer === 'Bakery 9')
    await expectShown(byCustomer(renamed), position - 5)
  },

  'the meter shows the whole update, and a scroll leaves it': async ({ page, scrollTo }) => {
    // Times each frame's callback from outside, and pairs that with what the meter then says.
    await page.evaluate(`{
      const request = requestAnimationFrame
      window.shares = []
      window.requestAnimationFrame = (callback) => request(async () => {
        const start = performance.now()
        callback()
        await null
        shares.push(parseFloat(document.querySelector('output').value.slice(13)) / (performance.now() - start))
      })
    }`)
    await page.getByLabel('Random edits').check()
    await page.waitForFunction('shares.length > 20', undefined, { polling: 100 })
    await page.getByLabel('Random edits').uncheck()
    const shares = await page.evaluate<number[]>('shares')
    const median = shares.sort((a, b) => a - b)[shares.length >> 1]
    assert(median > 0.7 && median < 1.1, `the meter shows ${median} of the update`)
    const shown = await page.textContent('output')
    await scrollTo(100)
    assert.equal(await page.textContent('output'), shown)
  },

  "the page fits a phone's width": async ({ page }) => {
    await page.setViewportSize({ width: 360, height: 640 })
    await page.screenshot({ path: join(ROOT, 'reports/table-phone.png') })
    const fits = `[document.documentElement, ...document.querySelectorAll('main, main span, input')].every((one) => one.scrollWidth <= one.clientWidth)`
    assert(await page.evaluate(fits))
  },
}
