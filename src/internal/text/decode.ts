import { left, right, type Either } from 'fp-ts/Either'
import { getBOMEncoding, normalizeEncoding, TextDecoder } from './encoding'

/**
 * Why bytes could not be read as text.
 *
 * @since 0.1.0
 * @category model
 */
export interface DecodeError {
  /** One line that names the cause. */
  readonly message: string
}

export const isBytes = (bytes: unknown): boolean =>
  // A buffer may come from another realm, as it does under Jest.
  ArrayBuffer.isView(bytes) ||
  /^\[object (Shared)?ArrayBuffer]$/.test(Object.prototype.toString.call(bytes))

/** The mark is left in for `lines` to drop, so that only one is. */
export const decode = (
  bytes: Uint8Array | ArrayBuffer,
  label: string,
): Either<DecodeError, string> => {
  const encoding = getBOMEncoding(bytes) ?? normalizeEncoding(label)
  if (encoding === null) return left({ message: `unknown encoding ${JSON.stringify(label)}` })
  try {
    return right(new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes))
  } catch (cause) {
    const name = encoding.toUpperCase()
    return left({
      message:
        (cause as Error).name === 'TypeError'
          ? `the text is not valid ${name}; if it is in another encoding, give that one's name`
          : `the text cannot be read as ${name}: ${(cause as Error).message}`,
    })
  }
}
