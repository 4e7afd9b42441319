// Node's own TextDecoder misreads several encodings. The build bundles this library into this file: see scripts/build.mjs.
export { getBOMEncoding, normalizeEncoding, TextDecoder } from '@exodus/bytes/encoding-browser.js'
