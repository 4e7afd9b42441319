// Progress goes to stderr, so that stdout holds only the report.
const { stderr } = process

/** Clears the line of progress on a terminal. */
export const endProgress = (): void => {
  if (stderr.isTTY) stderr.write('\r\x1b[K')
}

/** A terminal shows one line that changes. A file or a pipe gets a line for each row. */
export const showProgress = (row: number, rows: number, name: string): void => {
  const text = `[${row}/${rows}, ${Math.round(process.uptime())} s] ${name}`
  endProgress()
  stderr.write(stderr.isTTY ? text.slice(0, stderr.columns - 1) : `${text}\n`)
}
