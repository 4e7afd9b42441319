export default {
  test: { include: ['tests/interop/*.vitest.mts'], server: { deps: { external: [/dist/] } } },
}
