import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { useFolder } from '../support/helpers'

/** Gives a function that makes files in a new folder for each test. Each file holds its own path. */
export const useFiles = () => {
  const folder = useFolder()
  return (count: number) =>
    Array.from({ length: count }, (_, i) => {
      const path = join(folder.path, `file-${i}`)
      writeFileSync(path, path)
      return path
    })
}
