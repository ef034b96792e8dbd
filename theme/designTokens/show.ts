const MOST_SHOWN = 80

/** A value, short enough for a message. */
export function show(value: unknown) {
  if (typeof value === 'object' && value) return Array.isArray(value) ? 'a list' : 'an object'
  const text = String(value)
  return JSON.stringify(text.length > MOST_SHOWN ? `${text.slice(0, MOST_SHOWN)}...` : text)
}
