import { Owner, Policy, Sorted, Unsorted } from 'fp-ts-string-list'
import { leftOf } from '../support/helpers'
import { useLog } from './fixtures'

const { log } = useLog()

test('dropped finds the items whose value is nowhere in the later list', () => {
  const before = Unsorted.fromItems<unknown>([
    ['a', NaN],
    ['b', {}],
    ['c', 0],
    ['d', 1],
    ['e', 1],
  ])
  expect(
    Policy.dropped(Sorted.fromRecord({ x: NaN, y: {}, z: -0 }))(before).map(([key]) => key),
  ).toEqual(['b', 'd', 'e'])
})

test('the disposable policy knows the symbol that compilers fall back on, and names what is missing', () => {
  const values = { a: { [Symbol.for('Symbol.dispose')]: () => log.push('a') }, b: {} }
  const owner = Owner.make(Policy.disposable)(Sorted.fromRecord<Disposable>(values as never))()
  expect(Owner.toError(leftOf(owner.close())).message).toContain('no Symbol.dispose method')
  expect(log).toEqual(['a'])
})
