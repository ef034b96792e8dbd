import emotionHash from '@emotion/hash'

// The package's types describe CommonJS, but its ES module exports the function itself.
const murmur = emotionHash as unknown as (text: string) => string

const lastDigits = (text: string, count: number) => murmur(text).padStart(count, '0').slice(-count)

const WIDE_CHARACTER = /[\xff-\uffff]/g

/** Eleven base-36 digits (56 bits) that depend on every bit of `text`. */
export function hash(text: string): string {
  // Murmur reads one byte per character, so wider characters are spelled out.
  const bytes = text.replace(WIDE_CHARACTER, (wide) => `\xff${wide.charCodeAt(0)};`)
  // The odd-length lead shifts every four-byte block, which makes the second run independent.
  return lastDigits(bytes, 6) + lastDigits(`~${bytes}`, 5)
}
