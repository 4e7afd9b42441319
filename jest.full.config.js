// `npm run test:full`: every test, with all the runs of each property test.
process.env.SHARE_OF_RUNS = '1'

module.exports = require('./jest.config.js')
