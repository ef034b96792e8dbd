import emotionHash from '@emotion/hash'

// The package's types describe CommonJS, but its ES module exports the function itself.
const murmur = emotionHash as unknown as (text: string) => string

const tail = (text: string, digits: number) => `00000${murmur(text)}`.slice(-digits)

/** Eleven base-36 digits (56 bits) that depend on every bit of `text`. */
export function hash(text: string): string {
  // Murmur reads one byte per character, so wider characters are spelled out.
  const bytes = text.replace(/[\xff-\uffff]/g, (wide) => `\xff${wide.charCodeAt(0)};`)
  // The odd-length lead shifts every four-byte block, which makes the second run independent.
  return tail(bytes, 6) + tail(`~${bytes}`, 5)
}
