// What the playground shows, and its form in a link.
import { exampleSource } from '../common/exampleSources'

export interface State {
  app: string
  theme: string
  /** The preview's width in pixels, or 0 for all the room that there is. */
  width: number
  /** The preview's mode. Until one is chosen, it follows the site. */
  mode?: string
  /** Whether the page starts from `preflight`. A link without this was written for `reset`. */
  preflight?: boolean
}

export const WIDTHS = { Fit: 0, Phone: 375, Tablet: 768, Desktop: 1280 }

export const EXAMPLES = {
  'A card': exampleSource('card.tsx'),
  'Variants and palettes': exampleSource('variants.tsx'),
  'A responsive grid': exampleSource('grid.tsx'),
  'A value that changes': exampleSource('meter.tsx'),
  'Four mistakes': exampleSource('mistakes.tsx'),
}

export const FIRST_STATE: State = {
  app: EXAMPLES['A card'],
  theme: exampleSource('theme.ts'),
  width: 0,
  preflight: true,
}

const PREFIX = '#code='
/** A short link can unpack to gigabytes. */
const MAX_BYTES = 500_000
const TOO_LARGE = `it holds more than ${MAX_BYTES / 1000} kB of code`

async function pipe(bytes: Uint8Array<ArrayBuffer>, stream: CompressionStream | DecompressionStream) {
  let size = 0
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length
      if (size > MAX_BYTES) output.terminate()
      else output.enqueue(chunk)
    },
  })
  const result = await new Response(
    new Blob([bytes]).stream().pipeThrough(stream).pipeThrough(limit),
  ).arrayBuffer()
  if (Math.max(size, bytes.length) > MAX_BYTES) throw new RangeError(TOO_LARGE)
  return new Uint8Array(result)
}

/** The state as the hash of a link. It throws if no link could open it. */
export async function toHash(state: State) {
  const bytes = await pipe(new TextEncoder().encode(JSON.stringify(state)), new CompressionStream('deflate'))
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  return PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

/** The state in a hash, if it has one. It throws, with the cause, if that cannot be read. */
export async function fromHash(hash: string): Promise<State | undefined> {
  if (!hash.startsWith(PREFIX)) return
  try {
    const binary = atob(hash.slice(PREFIX.length).replaceAll('-', '+').replaceAll('_', '/'))
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0))
    const text = new TextDecoder().decode(await pipe(bytes, new DecompressionStream('deflate')))
    const { app, theme, width, mode, preflight } = JSON.parse(text)
    if (typeof app !== 'string' || typeof theme !== 'string') throw new TypeError('It has no code')
    return {
      app,
      theme,
      width: Object.values(WIDTHS).includes(width) ? width : 0,
      mode: typeof mode === 'string' ? mode : undefined,
      preflight: preflight === true,
    }
  } catch (error) {
    throw error instanceof RangeError ? error : new Error('it is damaged, or was cut short', { cause: error })
  }
}
