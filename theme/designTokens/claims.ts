// Reads each token, and finds the paths in the theme that it could have.
import { refuse } from '../../src/util/limits.js'
import { toSafeValue } from '../../src/util/value.js'
import type { Budget } from './budget.js'
import type { Collection } from './collect.js'
import { toOpacity } from './formats.js'
import type { ValueCheck } from './grammar/checkValue.js'
import { SCALE_OF_TYPE } from './kinds.js'
import { modifiersOf } from './modifiers.js'
import { bare, isUsable, nameOf, placeByGroup, type ScaleGroups, withoutLabels } from './place.js'
import { show } from './show.js'
import type { Skip } from './sources/plan.js'
import { meaningOfPart, partsOf, toPropertyName, toTextProp, USUAL_PARTS } from './typography.js'
import { createValueReader, type Refer } from './values.js'

/** What reading one mode needs of the whole import. */
export interface Setting {
  groups: ScaleGroups
  budget: Budget
  takes: ValueCheck
  skip: Skip
  /** Told how many of the tokens have been read. */
  onProgress(done: number, total: number): void
}

/** A token, or a part of one, that is looking for its place in the theme. */
export interface Claim {
  source: string
  /** Its value with no references. */
  text: string
  /** Writes it with references, if it can have any. */
  write: ((refer: Refer) => string) | undefined
  /** The paths that it could have, best first. */
  candidates: string[]
  /** Whether its type or `scales` chose the first of those, and not a guess. */
  isCertain: boolean
}

/** A typography token: the parts that may have become tokens, and the props of the others. */
interface TextStyle {
  name: string
  source: string
  parts: string[]
  props: [string, string][]
}

const mayRefer = (value: unknown) => typeof value === 'object' || /\{|var\(/.test(`${value}`)

/** The reason for a value that no browser would take. */
export const notValid = (text: string, property: string) =>
  `${show(text)} is not valid CSS for ${property}. Correct its value, or name another scale in "scales".`

/** Finds what each token wants, and the text styles. `skip` is told of each token that is bad. */
export function findClaims(collection: Collection, paths: string[], setting: Setting) {
  const { groups, budget, takes, skip, onProgress } = setting
  const reader = createValueReader(collection, budget)
  const claims: Claim[] = []
  const styles: TextStyle[] = []
  const attempt = (path: string, work: () => void) => {
    try {
      work()
    } catch (error) {
      skip(path, (error as Error).message)
    }
  }

  function claimToken(source: string, type: unknown) {
    const token = collection.tokens.get(source)
    const read = reader.token(source)
    const [, scale] = reader.meaning(source)
    const given = placeByGroup(source, groups)
    if (!given && !scale) {
      const what = type ? `the type ${show(type)}` : 'a token with no $type'
      refuse(
        `${what} implies no scale, and nor do its name and its value, ${show(read)}. If a scale fits, name its group in "scales".`,
      )
    }
    const text = given?.startsWith('opacities.') ? toOpacity(read) : read
    const isTyped = SCALE_OF_TYPE.has(type)
    const names = [isTyped ? nameOf(source, type, scale) : withoutLabels(source), bare(source)]
    const candidates = given ? [given] : names.map((name) => `${scale}.${name}`)
    if (scale === 'breakpoints' && !given) candidates.push(`sizes.${bare(source)}`)
    // An old token often has the very name that its successor shortens to.
    if (!given && token?.fields.$deprecated) candidates.push(`${scale}.deprecated.${bare(source)}`)
    const write =
      text === read && mayRefer(token?.value) ? (refer: Refer) => reader.token(source, refer) : undefined
    claims.push({ source, text, write, candidates, isCertain: isTyped || !!given })
  }

  function claimTypography(path: string, value: unknown) {
    modifiersOf(collection.tokens.get(path)?.fields ?? {})
    const name = nameOf(path, 'typography')
    const parts = partsOf(value, reader)
    const props: [string, string][] = []
    for (const [part, written] of Object.entries(parts)) {
      const source = `${path}.${part}`
      attempt(source, () => {
        const [kind, scale] = meaningOfPart(part) ?? []
        if (!kind) {
          const [prop, text] = toTextProp(part, written, reader)
          const [property, safe] = [toPropertyName(prop), toSafeValue(text)]
          return void props.push([prop, takes(property, safe) ? safe : refuse(notValid(safe, property))])
        }
        const isUsual = USUAL_PARTS.includes(part)
        claims.push({
          source,
          text: toSafeValue(reader.part(written, kind)),
          write: (refer) => reader.part(written, kind, refer),
          candidates: [name, bare(path)].map((start) => `${scale}.${start}${isUsual ? '' : `.${part}`}`),
          isCertain: isUsual,
        })
      })
    }
    const scaled = [...new Set([...USUAL_PARTS, ...Object.keys(parts)])]
    if (isUsable(`textStyles.${name}`)) styles.push({ name, source: path, parts: scaled, props })
  }

  for (const [done, path] of paths.entries()) {
    onProgress(done, paths.length)
    attempt(path, () => {
      const { value, type } = reader.follow(path)
      if (type === 'typography') claimTypography(path, value)
      else claimToken(path, type)
    })
  }
  return { claims, styles }
}
