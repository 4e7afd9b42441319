import { Order } from 'fp-ts-string-list'

test('Order.locale names the argument that the engine refuses', () => {
  expect(() => Order.locale('en_US')).toThrow(
    'Order.locale: locales must be a BCP 47 language tag such as "en-US", with hyphens, or an array of them, not "en_US"',
  )
  expect(() => Order.locale('en', { sensitivity: 'none' as never })).toThrow(
    /^Order.locale: options .*sensitivity/,
  )
})
