// MurmurHash2. Hashing is the largest part of a first render, and the packaged versions avoid `Math.imul`,
// which costs them twice the time. The names of variables and animations hold its output, so that must not change.
const MIXER = 0x5bd1e995

/** Each character of `bytes` is one byte. */
function murmur(bytes: string) {
  const { length } = bytes
  let state = 0
  for (let at = 0; at < length; at += 4) {
    // Past the end, a character reads as zero.
    let block =
      bytes.charCodeAt(at) |
      (bytes.charCodeAt(at + 1) << 8) |
      (bytes.charCodeAt(at + 2) << 16) |
      (bytes.charCodeAt(at + 3) << 24)
    if (at + 4 > length) state = Math.imul(state ^ block, MIXER)
    else {
      block = Math.imul(block, MIXER)
      state = Math.imul(block ^ (block >>> 24), MIXER) ^ Math.imul(state, MIXER)
    }
  }
  state = Math.imul(state ^ (state >>> 13), MIXER)
  return (state ^ (state >>> 15)) >>> 0
}

function lastDigits(value: number, count: number) {
  let digits = ''
  for (let rest = value; digits.length < count; rest = Math.floor(rest / 36))
    digits = (rest % 36).toString(36) + digits
  return digits
}

const WIDE_CHARACTER = /[\xff-\uffff]/g

/** Eleven base-36 digits (56 bits) that depend on every bit of `text`. */
export function hash(text: string): string {
  // Murmur reads one byte per character, so wider characters are spelled out.
  const bytes = text.replace(WIDE_CHARACTER, (wide) => `\xff${wide.charCodeAt(0)};`)
  // The odd-length lead shifts every four-byte block, which makes the second run independent.
  return lastDigits(murmur(bytes), 6) + lastDigits(murmur(`~${bytes}`), 5)
}
