import type { Fields } from '../../../util/isPlain.js'
import { isResponsive } from '../../breakpoints.js'
import { allowVendorKeys, onFields, withFirst } from '../rewrites.js'

const TOGGLES = ['srOnly', 'truncate']

/** `false` writes nothing. Under a breakpoint or a condition it must undo a toggle, so there it becomes `off`. */
function withTogglesOff(style: Fields) {
  const changed = Object.entries(style).flatMap(([key, value]) => {
    if (!isResponsive(value)) return []
    const undone = Object.entries(value).filter(
      ([name, entry]) => entry === false && TOGGLES.some((toggle) => toggle === key || toggle === name),
    )
    const copy = Array.isArray(value) ? [...value] : { ...value }
    return undone.length > 0
      ? [[key, Object.assign(copy, Object.fromEntries(undone.map(([name]) => [name, 'off'])))]]
      : []
  })
  return changed.length > 0 ? { ...style, ...Object.fromEntries(changed) } : style
}

/** Makes the rewrite that puts `firstKeys` first, in that order, and what hides an element last. */
export const createStandardRewrite = (firstKeys: string[]) => (style: unknown) =>
  onFields(style, (fields) => {
    const { hideFrom, hideBelow, ...rest } = fields
    if ((hideFrom || hideBelow) && Object.keys(rest).length > 0) return [rest, { hideFrom, hideBelow }]
    return withFirst(withTogglesOff(allowVendorKeys(fields)), firstKeys)
  })
