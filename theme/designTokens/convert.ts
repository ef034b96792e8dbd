import { refuse } from '../../src/util/limits.js'
import { toSafeValue } from '../../src/util/value.js'
import { resolveText } from '../resolveTokens.js'
import type { Collection } from './collect.js'
import { SCALE_OF_TYPE } from './kinds.js'
import { modifiersOf } from './modifiers.js'
import { bare, isUsable, nameOf, placeByGroup, type ScaleGroups, withoutLabels } from './place.js'
import type { Skip } from './sources/plan.js'
import { partsOf, SCALED_PARTS, toTextProp } from './typography.js'
import { createValueReader, type Refer } from './values.js'

/** One mode's tokens, as a theme holds them. */
export interface Converted {
  /** Values by full path. */
  values: Map<string, string>
  /** A style for each typography token, by name. */
  textStyles: Map<string, Record<string, string>>
  /** Each token's path in the theme, by its path in the documents. */
  homes: Map<string, string>
}

/** A good token, or a part of one, that is looking for its place in the theme. */
interface Claim {
  source: string
  /** Its value with no references. */
  text: string
  write(refer: Refer): string
  /** The paths that it could have, best first. */
  candidates: string[]
  /** Whether its type or `scales` chose the first of those, and not a guess. */
  isCertain: boolean
}

const BREAKPOINT_WIDTH = /^[\d.]+(px|r?em)$/
/** Only a preset reads these scales, so a reference to one could fail. */
const PRESET_SCALE = /^(gradients|fontStyles)\./

/** Finds what each token wants, and the text styles. `skip` is told of each token that is bad. */
function findClaims(collection: Collection, paths: string[], groups: ScaleGroups, skip: Skip) {
  const reader = createValueReader(collection)
  const claims: Claim[] = []
  const styles: { name: string; source: string; props: [string, string][] }[] = []
  const attempt = (path: string, work: () => void) => {
    try {
      work()
    } catch (error) {
      skip(path, (error as Error).message)
    }
  }

  function claimToken(source: string, type: unknown) {
    const text = reader.token(source)
    const [, scale] = reader.meaning(source)
    const given = placeByGroup(source, groups)
    if (!given && !scale) {
      const what = type ? `the type ${String(type)}` : 'a token with no $type'
      refuse(`${what} implies no scale, and nor does its name. To import it, name its group in "scales".`)
    }
    const isTyped = SCALE_OF_TYPE.has(type)
    const names = [isTyped ? nameOf(source, type, scale) : withoutLabels(source), bare(source)]
    const candidates = given ? [given] : names.map((name) => `${scale}.${name}`)
    if (scale === 'breakpoints' && !given) candidates.push(`sizes.${bare(source)}`)
    claims.push({
      source,
      text,
      write: (refer) => reader.token(source, refer),
      candidates,
      isCertain: isTyped || !!given,
    })
  }

  function claimTypography(path: string, value: unknown) {
    modifiersOf(collection.tokens.get(path)?.fields ?? {})
    const name = nameOf(path, 'typography')
    const props: [string, string][] = []
    for (const [part, written] of Object.entries(partsOf(value, reader))) {
      const source = `${path}.${part}`
      attempt(source, () => {
        const [kind, scale] = SCALED_PARTS.get(part) ?? []
        if (!kind) {
          const [prop, text] = toTextProp(part, written, reader)
          return void props.push([prop, toSafeValue(text)])
        }
        const text = toSafeValue(reader.part(written, kind))
        const candidates = [`${scale}.${name}`, `${scale}.${bare(path)}`]
        claims.push({
          source,
          text,
          write: (refer) => reader.part(written, kind, refer),
          candidates,
          isCertain: true,
        })
      })
    }
    if (isUsable(`textStyles.${name}`)) styles.push({ name, source: path, props })
  }

  for (const path of paths) {
    attempt(path, () => {
      const { value, type } = reader.follow(path)
      if (type === 'typography') claimTypography(path, value)
      else claimToken(path, type)
    })
  }
  return { claims, styles }
}

/** Gives each claim a path of its own. A certain one comes before a guess, and one in `settled` keeps its path. */
function findHomes(claims: Claim[], settled: Map<string, string>, skip: Skip) {
  const owners = new Map([...settled].map(([source, home]) => [home, source]))
  const homes = new Map<string, string>()
  const objection = ({ source, text }: Claim, home: string) => {
    if (!isUsable(home)) return `${home} is not a usable name. Rename it.`
    if (home.startsWith('breakpoints.') && !BREAKPOINT_WIDTH.test(resolveText(home, text, () => undefined)))
      return 'a breakpoint must be in px, em or rem. Convert it.'
    const owner = owners.get(home) ?? source
    return owner === source ? undefined : `${owner} already took the name ${home}. Rename one of them.`
  }
  const settle = (claim: Claim, candidates: string[]) => {
    const home = homes.get(claim.source) ?? candidates.find((candidate) => !objection(claim, candidate))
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
      skip(claim.source, objection(claim, candidatesOf(claim)[0] as string) as string)
  }
  return homes
}

/** Writes the tokens at `paths` as theme values. A mode passes the base's `homes`, so that its names are the same. */
export function convert(
  collection: Collection,
  paths: string[],
  groups: ScaleGroups,
  settled: Map<string, string>,
  skip: Skip,
): Converted {
  const { claims, styles } = findClaims(collection, paths, groups, skip)
  const homes = findHomes(claims, settled, skip)
  const placed = claims.flatMap((claim) =>
    homes.has(claim.source) ? [{ ...claim, home: homes.get(claim.source) as string }] : [],
  )

  // A scale gives its plain numbers a unit, which an alias from another scale must not pick up.
  const inTheme = new Map(
    placed.map(({ source, home, text }) => [source, resolveText(home, text, () => undefined)]),
  )
  const refer: Refer = (path, text) => {
    const home = homes.get(path)
    return home && inTheme.get(path) === text && !PRESET_SCALE.test(home) ? `{${home}}` : undefined
  }
  const values = new Map(placed.map(({ home, write }) => [home, write(refer)]))
  // Only a preset reads `gradients`. As a colour, a gradient also works with `bg` in any system.
  for (const { home } of placed) {
    const asColor = home.replace(/^gradients\./, 'colors.')
    if (!values.has(asColor) && isUsable(asColor)) values.set(asColor, values.get(home) as string)
  }

  const textStyles = styles.map(({ name, source, props }) => {
    const scaled = [...SCALED_PARTS.keys()].flatMap((part) => {
      const home = homes.get(`${source}.${part}`)
      return home ? [[part, `{${home}}`]] : []
    })
    return [name, Object.fromEntries([...scaled, ...props])] as const
  })
  return { values, textStyles: new Map(textStyles), homes }
}
