/** The engine's errors name neither the function nor the argument. */
export const collatorFor = (
  locales: string | readonly string[] | undefined,
  options: Intl.CollatorOptions | undefined,
): Intl.Collator => {
  try {
    Intl.getCanonicalLocales(locales)
  } catch (cause) {
    const wanted = 'a BCP 47 language tag such as "en-US", with hyphens, or an array of them'
    throw new TypeError(`Order.locale: locales must be ${wanted}, not ${JSON.stringify(locales)}`, {
      cause,
    })
  }
  try {
    return new Intl.Collator(locales, options)
  } catch (cause) {
    throw new TypeError(`Order.locale: options must be those of Intl.Collator (${String(cause)})`, {
      cause,
    })
  }
}
