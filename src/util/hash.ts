import { memo } from './memo.js'
import { murmur } from './murmur.js'

const WIDE_CHARACTER = /[\xff-\uffff]/g

const lastDigits = (digits: string, count: number) => digits.padStart(count, '0').slice(-count)

// Murmur reads one byte per character, so wider characters are spelled out.
const toBytes = (text: string) => text.replace(WIDE_CHARACTER, (wide) => `\xff${wide.charCodeAt(0)};`)

/** The first six digits of `hash`, in half the time. */
export const shortHash = (text: string) => lastDigits(murmur(toBytes(text)), 6)

/** Eleven base-36 digits (56 bits) that depend on every bit of `text`. Names of variables and animations hold them, so they must not change. */
export function hash(text: string): string {
  const bytes = toBytes(text)
  // The odd-length lead shifts every four-byte block, which makes the second run independent.
  return lastDigits(murmur(bytes), 6) + lastDigits(murmur(`~${bytes}`), 5)
}

/** The largest primes that fit in six digits and in five, and a factor that keeps each product exact. */
const HIGH_PRIME = 2_176_782_317
const LOW_PRIME = 60_466_169
const FACTOR = 1_000_003

const halvesOf = /* @__PURE__ */ memo((_, text: string): [number, number] => {
  const digits = hash(text)
  return [Number.parseInt(digits.slice(0, 6), 36), Number.parseInt(digits.slice(6), 36)]
})

/** Eleven digits for a list of texts. Styles share most of their declarations, so each is hashed once, and the results are folded. */
export function hashOfList(texts: string[]) {
  let high = 0
  let low = 0
  for (const text of texts) {
    const halves = halvesOf('', text)
    high = (high * FACTOR + halves[0]) % HIGH_PRIME
    low = (low * FACTOR + halves[1]) % LOW_PRIME
  }
  return lastDigits(high.toString(36), 6) + lastDigits(low.toString(36), 5)
}
