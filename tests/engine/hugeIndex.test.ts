import { spawnSync } from 'node:child_process'

test('17 million distinct keys, more than a Map holds, are indexed and found', () => {
  const program = `
    const { Unsorted } = require('fp-ts-string-list')
    const million = (m) => Unsorted.fromKeys(Array.from({ length: 1e6 }, (_, i) => (m * 1e6 + i).toString(36)))
    let list = Unsorted.empty()
    for (let m = 0; m < 17; m++) list = Unsorted.concat(million(m))(list)
    const indexed = Unsorted.indexed(list)
    const positions = [0, 9e6, 17e6 - 1, 17e6].map((n) => Unsorted.indexOf(n.toString(36))(indexed).value)
    console.log(JSON.stringify(positions))`
  const { stdout } = spawnSync(process.execPath, ['--max-old-space-size=3072', '-e', program], {
    encoding: 'utf8',
  })
  expect(JSON.parse(stdout)).toEqual([0, 9e6, 17e6 - 1, null])
})
