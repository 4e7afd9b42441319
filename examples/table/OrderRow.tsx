import { memo, useLayoutEffect, useRef } from 'react'
import type { ChangeEvent, FocusEvent, KeyboardEvent } from 'react'
import { STATUSES } from './data'
import * as Table from './state'
import { dispatch, meter } from './store'
import type { Row } from './views'

const FIELDS = ['customer', 'status', 'amount'] as const

type Control = HTMLInputElement & HTMLSelectElement

const actionFor = (event: KeyboardEvent<Control>, field: Table.Field): Table.Action | undefined => {
  const { value, selectionStart, selectionEnd } = event.currentTarget
  const [isAtStart, isAtEnd] =
    field === 'status' ? [true, true] : [selectionEnd === 0, selectionStart === value.length]
  const sideways = (by: number) => Table.move(0, FIELDS[FIELDS.indexOf(field) + by] ?? field)
  if (event.nativeEvent.isComposing) return undefined
  if (event.key === 'Enter') return Table.enter
  if (event.key === 'Escape') return Table.type(undefined)
  if (event.key === 'Tab') return Table.move(event.shiftKey ? -1 : 1, field)
  if (event.key === 'ArrowLeft' && isAtStart && field !== 'customer') return sideways(-1)
  if (event.key === 'ArrowRight' && isAtEnd && field !== 'amount') return sideways(1)
}

const Cell = ({ row, field, cursor }: { row: Row; field: Table.Field; cursor?: Table.Cursor }) => {
  const ref = useRef<Control>(null)
  useLayoutEffect(() => {
    const control = ref.current
    if (cursor === undefined || control === null) return
    if (document.activeElement !== control) {
      control.focus({ preventScroll: true })
      if (field !== 'status') control.select()
    }
    control.scrollIntoView({ block: 'nearest' })
  }, [cursor, field])

  const props = {
    ref,
    'aria-label': `${field} of order ${row.id}`,
    'aria-invalid': Table.problemOf(cursor) !== undefined,
    className: cursor?.draft === undefined ? undefined : 'unsaved',
    value: cursor?.draft ?? row[field],
    onChange: ({ target }: ChangeEvent<Control>) => {
      dispatch(Table.type(target.value))
    },
    onFocus: ({ target }: FocusEvent) => {
      const position = Number(target.closest<HTMLElement>('.row')?.dataset.position)
      dispatch(Table.focus({ id: row.id, field, position }))
    },
    // Between two fields, the focus saves. Saving here would move the rows under the pointer first.
    onBlur: ({ relatedTarget }: FocusEvent) => {
      if (!relatedTarget?.closest('main .row')) dispatch(Table.leave)
    },
    onKeyDown: (event: KeyboardEvent<Control>) => {
      const action = actionFor(event, field)
      if (action === undefined) return
      event.preventDefault()
      dispatch(action)
    },
  }
  if (field !== 'status')
    return <input {...props} inputMode={field === 'amount' ? 'numeric' : 'text'} />
  return (
    <select {...props}>
      {STATUSES.map((status) => (
        <option key={status}>{status}</option>
      ))}
    </select>
  )
}

/** A row that has not changed is the same object, so React skips it. */
export const OrderRow = memo(({ row, cursor }: { row: Row; cursor?: Table.Cursor }) => {
  useLayoutEffect(() => {
    meter.rowsDrawn++
  })
  return (
    <>
      <span>{row.id}</span>
      {FIELDS.map((field) => (
        <Cell
          key={field}
          row={row}
          field={field}
          cursor={cursor?.field === field ? cursor : undefined}
        />
      ))}
    </>
  )
})
