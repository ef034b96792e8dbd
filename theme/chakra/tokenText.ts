// Turns the value of a Chakra or Panda token into CSS text.
import { type Fields, isPlain } from '../../src/util/isPlain.js'
import { refuse } from '../../src/util/limits.js'
import { withUnit } from '../../src/util/value.js'

const length = (value: unknown) => withUnit(value ?? 0, 'px')

function shadowText(shadow: unknown) {
  if (!isPlain(shadow)) return shadow
  const { offsetX, offsetY, blur, spread, color, inset } = shadow
  if (!color) refuse('a shadow needs a color')
  return `${inset ? 'inset ' : ''}${[offsetX, offsetY, blur, spread].map(length).join(' ')} ${color}`
}

function gradientText({ type, placement, stops }: Fields) {
  if (!type || !Array.isArray(stops)) refuse('a gradient needs a type and stops')
  const texts = stops.map((stop) => (isPlain(stop) ? `${stop.color} ${withUnit(stop.position, '%')}` : stop))
  return `${type}-gradient(${[withUnit(placement, 'deg') ?? [], texts].flat().join(', ')})`
}

function assetText({ type, value }: Fields) {
  const address = type === 'svg' ? `data:image/svg+xml,${encodeURIComponent(`${value}`)}` : value
  return `url(${JSON.stringify(address)})`
}

/** For each scale whose values may be objects, a field that such a value has. */
const COMPOSITE_FIELDS: Record<string, string> = {
  shadows: 'offsetX',
  borders: 'width',
  gradients: 'stops',
  assets: 'type',
}

/** Whether an object is one value of this scale, and not a value for each condition. */
export const isComposite = (scale: string, value: Fields) => (COMPOSITE_FIELDS[scale] ?? '') in value

/** A token's value as text or a number. It throws if the value has no such form. */
export function toTokenText(scale: string, value: unknown): string | number {
  if (typeof value === 'string' || Number.isFinite(value)) return value as string | number
  if (Array.isArray(value)) {
    if (scale === 'easings') return `cubic-bezier(${value.join(', ')})`
    if (scale === 'shadows') return value.map(shadowText).join(', ')
    if (value.every((item) => typeof item === 'string')) return value.join(', ')
  } else if (isPlain(value) && isComposite(scale, value)) {
    if (scale === 'shadows') return `${shadowText(value)}`
    if (scale === 'borders')
      return [length(value.width), value.style ?? 'solid', value.color ?? []].flat().join(' ')
    return scale === 'gradients' ? gradientText(value) : assetText(value)
  }
  return refuse(
    typeof value === 'function' ? 'a function cannot be a token' : 'its value is not text or a number',
  )
}
