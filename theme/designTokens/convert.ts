// Gives each token its place in the theme, once its value is known to be valid there.
import { resolveText } from '../resolveTokens.js'
import { type Claim, findClaims, notValid, type Setting } from './claims.js'
import type { Collection } from './collect.js'
import { readersOf } from './grammar/checkValue.js'
import { isUsable } from './place.js'
import { show } from './show.js'
import type { Refer } from './values.js'

/** One mode's tokens, as a theme holds them. */
export interface Converted {
  /** Values by full path. */
  values: Map<string, string>
  /** A style for each typography token, by name. */
  textStyles: Map<string, Record<string, string>>
  /** Each token's path in the theme, by its path in the documents. */
  homes: Map<string, string>
}

const BREAKPOINT_WIDTH = /^[\d.]+(px|r?em)$/
/** Only a preset reads these scales, so a reference to one could fail. */
const PRESET_SCALE = /^(gradients|fontStyles)\./

/** A value as the theme will write it. A scale gives its plain numbers a unit. */
const asIn = (home: string, text: string) => resolveText(home, text, () => undefined)

/** Why a value cannot stand at a path in the theme, if it cannot. No token is written without passing this. */
function faultOf({ text, isCertain }: Claim, home: string, { takes }: Setting) {
  if (!isUsable(home)) return `${show(home)} is not a usable name. Rename it.`
  const scale = home.slice(0, home.indexOf('.'))
  try {
    const css = asIn(home, text)
    if (scale === 'breakpoints')
      return BREAKPOINT_WIDTH.test(css)
        ? undefined
        : `${show(css)} is no breakpoint. Write it in px, em or rem.`
    const properties = readersOf(scale, css)
    // No width is negative. But a margin can refer to a negative length that `scales` has put among the sizes.
    const checked = isCertain && scale === 'sizes' ? css.replace(/^-(?=[\d.])/, '') : css
    return properties.some((property) => takes(property, checked))
      ? undefined
      : notValid(css, `${properties[0]}`)
  } catch (error) {
    return (error as Error).message
  }
}

/** Gives each claim a path of its own. A certain one comes before a guess, and one in `settled` keeps its path. */
function findHomes(claims: Claim[], settled: Map<string, string>, setting: Setting) {
  const owners = new Map([...settled].map(([source, home]) => [home, source]))
  const homes = new Map<string, string>()
  const objection = (claim: Claim, home: string) => {
    const owner = owners.get(home) ?? claim.source
    if (owner === claim.source) return faultOf(claim, home, setting)
    return `${show(owner)} already took the name ${show(home)}. Rename one of them.`
  }
  const settle = (claim: Claim, candidates: string[]) => {
    if (homes.has(claim.source)) return
    const home = candidates.find((candidate) => !objection(claim, candidate))
    if (home === undefined) return
    owners.set(home, claim.source)
    homes.set(claim.source, home)
  }

  const candidatesOf = ({ source, candidates }: Claim) =>
    settled.has(source) ? [settled.get(source) as string] : candidates
  for (const claim of claims) if (claim.isCertain) settle(claim, candidatesOf(claim).slice(0, 1))
  for (const claim of claims) settle(claim, candidatesOf(claim))
  for (const claim of claims) {
    if (!homes.has(claim.source))
      setting.skip(claim.source, objection(claim, candidatesOf(claim).at(-1) as string) as string)
  }
  return homes
}

/** Writes the tokens at `paths` as theme values. A mode passes the base's `homes`, so that its names are the same. */
export function convert(
  collection: Collection,
  paths: string[],
  settled: Map<string, string>,
  setting: Setting,
): Converted {
  const { claims, styles } = findClaims(collection, paths, setting)
  const homes = findHomes(claims, settled, setting)
  const placed = new Map(claims.flatMap((claim) => (homes.has(claim.source) ? [[claim.source, claim]] : [])))

  // An alias from another scale must not pick up the unit of its target's.
  const refer: Refer = (path, text) => {
    const source = collection.withoutSet(path)
    const [home, target] = [homes.get(source), placed.get(source)]
    return home && target && asIn(home, target.text) === text && !PRESET_SCALE.test(home)
      ? `{${home}}`
      : undefined
  }
  const values = new Map<string, string>()
  for (const { source, text, write } of placed.values()) {
    try {
      values.set(homes.get(source) as string, write?.(refer) ?? text)
    } finally {
      setting.budget.check(source)
    }
  }
  // Only a preset reads `gradients`. As a colour, a gradient also works with `bg` in any system.
  for (const home of homes.values()) {
    const asColor = home.replace(/^gradients\./, 'colors.')
    if (!values.has(asColor) && isUsable(asColor)) values.set(asColor, values.get(home) as string)
  }

  const textStyles = styles.map(({ name, source, parts, props }) => {
    const scaled = parts.flatMap((part) => {
      const home = homes.get(`${source}.${part}`)
      return home ? [[part, `{${home}}`]] : []
    })
    return [name, Object.fromEntries([...scaled, ...props])] as const
  })
  return { values, textStyles: new Map(textStyles), homes }
}
