// Warnings about values that are written, but that a browser will probably ignore. The one use is behind a
// NODE_ENV check, so production bundles leave this file out.
import type { Tokens } from '../../../theme/createTokens.js'
import { allowsWord } from '../../props/keywords.js'
import { propertyOf } from '../../props/properties.js'
import { memo } from '../../util/memo.js'
import { nearest } from '../../util/nearest.js'
import { replaceMasked, scan } from '../../util/scan.js'
import type { Declaration, Inspector } from './leaves.js'
import { shorten } from './problem.js'

/** A longer value is data, such as an image. */
const MAX_CHECKED_LENGTH = 2000
const FRACTION = /^(\d+)\/([1-9]\d*)$/
const ONE_NAME = /^(\w[\w.-]*)$/
/** What `name/50` has become by now, or still is if the name has a dot. */
const NAME_WITH_OPACITY = /^(?:color-mix\(in srgb,)?(\w[\w.-]*)[ /]([\d.]+)(?:%,transparent\))?$/
const NUMBER = /^-?[\d.]+$/
const DIMENSION = /^[-+]?[\d.]+(e[-+]?\d+)?([a-z]+|%)?$/i
/** A name that may be a token's. It is no function, variable, hex colour or vendor's keyword. */
const WORD = /(?<![\w#.%-])\w[\w.-]*(?![\w.(%-])/g
/** Functions whose arguments are names that the author made up. */
const NAMING_FUNCTION = /\b(env|attr|paint|element|anchor|anchor-size|if)\(/i
const VENDOR_PREFIXED = /(^|[\s,(])-[a-z]+-/
const TAKES_TIME = /^(transition|animation)(-duration|-delay)?$/
const LENGTH_SCALES = ['space', 'sizes', 'radii', 'fontSizes', 'borderWidths']

// jsdom has no `CSS.supports`, and some other stand-ins for a browser accept everything.
const canAskBrowser = () => globalThis.CSS?.supports?.('color', 'no-such-colour') === false

function browserAccepts({ text }: Declaration) {
  // One spelling is enough, where there is a prefixed one too.
  const starts = [0, ...[...scan(text).top.matchAll(/;/g)].map(({ index }) => index + 1)]
  return starts.some((start, nth) =>
    CSS.supports(`(${text.slice(start, (starts[nth + 1] ?? text.length + 1) - 1)})`),
  )
}

/** The value with each bare token name in it written as a reference. */
function withReferences({ property, value }: Declaration, scale: string | undefined, tokens: Tokens) {
  const { mask, top } = scan(value)
  // A lone word is the property's whole value, so a token of another kind would be no fix.
  const otherScales = /[\s(]/.test(value) ? tokens.scales : []
  const scales = [scale, allowsWord(property, 'red') ? 'colors' : undefined, ...otherScales]
  const toReference = (word: string, candidates: unknown[]) => {
    const home = candidates.find((name) => tokens.values.has(`${name}.${word}`))
    return home ? `{${home}.${word}}` : word
  }
  // A number is a slip for a token only where it cannot be a factor, and its scale holds lengths.
  const takesNumbers =
    !scale || !LENGTH_SCALES.includes(scale) || propertyOf(property)?.unitless || top !== mask
  return replaceMasked(value, mask, WORD, (word) => {
    if (NUMBER.test(word)) return takesNumbers || Number(word) === 0 ? word : toReference(word, [scale])
    return DIMENSION.test(word) || allowsWord(property, word) ? word : toReference(word, scales)
  })
}

/** What was probably meant. With `isRejected`, the browser has already ruled out that the value is right. */
function likelyFix(
  declaration: Declaration,
  names: string[],
  scale: string | undefined,
  tokens: Tokens,
  isRejected: boolean,
) {
  const { property, value } = declaration
  const [, part, whole] = FRACTION.exec(value) ?? []
  if (whole && scale === 'sizes') return `${Number(((100 * Number(part)) / Number(whole)).toFixed(4))}%`
  const amount = value.replace(/px$/, '')
  if (TAKES_TIME.test(property) && property !== 'animation' && NUMBER.test(amount)) return `${amount}ms`
  if (NAMING_FUNCTION.test(value)) return

  const referenced = withReferences(declaration, scale, tokens)
  if (referenced !== value) return referenced

  const [, name, share] = ONE_NAME.exec(value) ?? NAME_WITH_OPACITY.exec(value) ?? []
  if (!name || (!isRejected && (DIMENSION.test(name) || allowsWord(property, name)))) return
  const meant = nearest(name, names)
  return meant && share ? `${meant}/${share}` : meant
}

/** Makes the inspector that warns, once for each prop and value. */
export function createValueInspector(tokens: Tokens): Inspector {
  const inspectOnce = memo(
    (key, value: string, [declaration, names, scale]: [Declaration, object, string | undefined]) => {
      const { property } = declaration
      const canAsk = canAskBrowser()
      const isRejected = canAsk && !browserAccepts(declaration)
      // A browser accepts anything that has a variable in it.
      if (canAsk && !isRejected && !value.includes('var(')) return true

      const fix = likelyFix(declaration, Object.keys(names), scale, tokens, isRejected)
      const start = `propweave: "${key}" has the value ${JSON.stringify(shorten(value))}`
      if (fix)
        console.warn(`${start}, which is neither a token nor valid CSS. Did you mean ${JSON.stringify(fix)}?`)
      else if (isRejected && !VENDOR_PREFIXED.test(value)) {
        console.warn(`${start}, which this browser rejects for ${property}. Check its spelling and its unit.`)
      }
      return true
    },
  )

  return ([declaration], prop) => {
    // A custom property takes anything, and a prefixed one is meant for some browsers only.
    if (!declaration || declaration.property.startsWith('-') || declaration.value.length > MAX_CHECKED_LENGTH)
      return
    const scale = (prop?.scale as string | undefined) ?? propertyOf(declaration.property)?.scale
    inspectOnce(declaration.key, declaration.value, [declaration, prop?.map ?? {}, scale])
  }
}
