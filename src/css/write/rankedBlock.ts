import { hash } from '../../util/hash.js'
import { BORROWED_RANKS, hasFreeRankBelow, PLAIN_BAND } from '../cascade/atom.js'
import type { Ranked } from '../cascade/ranks.js'
import { CLASS, classesIn, elementsIn, idsIn } from '../cascade/specificity.js'
import { type Member, PEER, reachesOut, type Target } from '../cascade/targets.js'
import { SELF } from '../read/selectors.js'
import { type Block, inLayer, type Namespace } from './rule.js'

/** A selector that matches every element, and has this specificity. */
function padding(weight: number) {
  if (weight === 0) return ''
  const nothing =
    '#_'.repeat(idsIn(weight)) + '._-'.repeat(classesIn(weight)) + ' _'.repeat(elementsIn(weight))
  return `:not(${nothing.trim()})`
}

/** The specificity that a rank stands for, without the pseudo-element. */
function weightAt({ weight, elements }: Target, rank: number) {
  const borrowed = rank < 0 ? BORROWED_RANKS - CLASS : 0
  return Math.max(0, weight + rank - elements + borrowed)
}

/** A member with its specificity moved to `wanted`, and with a `filter` that adds none. */
function weighed({ subject, pseudo }: Member, { weight }: Target, wanted: number, filter = '') {
  // Specificity cannot be taken away, so `:where()` clears it and the padding builds it up again.
  const padded =
    wanted >= weight ? subject + padding(wanted - weight) : `:where(${subject})${padding(wanted)}`
  return padded + filter + pseudo
}

/** A member that matches nothing. It stays in a list, since one that the browser rejects must void all of it. */
const switchedOff = ({ subject, pseudo }: Member) => `${subject}:not(*)${pseudo}`

// jsdom gives up on a style sheet that holds `@scope`. A server cannot ask, and serves browsers.
const canScope = () => typeof document === 'undefined' || typeof CSSScopeRule !== 'undefined'

/**
 * The rules for one target at one rank. A member that styles other elements keeps its rank for foreign ones, and
 * goes half a rank down for Boxes, so that their own rules win a tie. Half a rank is the free rank below, if there
 * is one. Otherwise it is the next rank down in `@scope`, since a scoped rule beats an equal unscoped one.
 */
function writeRules(prefix: string, { target, rank }: Ranked, body: string) {
  const isBox = `[class*=${prefix}-]`
  const weight = weightAt(target, rank)
  const selectors: string[] = []
  const scoped: string[] = []
  for (const member of target.members) {
    const isFree = hasFreeRankBelow(rank) && member.pseudo === ''
    const stepsDown = reachesOut(member) && rank > target.lowestRank && (isFree || canScope())
    if (!member.isIncluded) selectors.push(switchedOff(member))
    else if (!stepsDown) selectors.push(weighed(member, target, weight))
    else {
      // Under a bare class, the free rank is the one above all those that are borrowed.
      const lower = weightAt(target, rank - 1) + (isFree && rank === 0 ? 1 : 0)
      selectors.push(
        weighed(member, target, weight, `:where(:not(${isBox}))`),
        weighed(member, target, lower),
      )
      if (!isFree) scoped.push(weighed(member, target, lower, ':where(:scope)'))
    }
  }
  const rule = `${selectors.join()}{${body}}`
  if (scoped.length === 0) return rule
  return `${rule}@scope (${isBox}){${[...scoped, ...target.members.map(switchedOff)].join()}{${body}}}`
}

/** The class that `PEER` stands for. Every style that has this declaration shares it, whatever the rank there. */
export const peerClassOf = (namespace: Namespace, { target, declaration }: Ranked) =>
  `${namespace.prefix}-${hash(inLayer(namespace, `${PEER}${target.id}{${declaration.text}`))}`

const orderOf = (band: number, rank: number) => band * CLASS + BORROWED_RANKS + rank

/** The order of a bare class. */
export const PLAIN_ORDER = /* @__PURE__ */ orderOf(PLAIN_BAND, 0)

/** Declarations under an atom's target, at its rank. `SELF` is left for the caller to name. */
export function writeBlock(namespace: Namespace, atom: Ranked, body: string): Block {
  const { target, rank, band } = atom
  let css = writeRules(namespace.prefix, atom, body)
  if (target.hasPeers) css = css.replaceAll(PEER, `.${peerClassOf(namespace, atom)}`)
  css = target.scope.atRules.reduceRight((inner, atRule) => `${atRule}{${inner}}`, css)
  const halfStep = target.members.some(reachesOut) ? 0.5 : 0
  return { css: inLayer(namespace, css), order: orderOf(band, rank - halfStep) }
}

/** Puts a class in place of `SELF`. */
export const forClass = (css: string, className: string) => css.replaceAll(SELF, `.${className}`)

/** A bare class at a rank that borrows. */
export const borrowedSelector = (className: string, rank: number) =>
  `:where(.${className})${padding(BORROWED_RANKS + rank)}`
