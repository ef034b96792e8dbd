import { createSystem } from 'propweave'
import { knownProperties, physicalTwins } from './browserFacts.js'

const system = createSystem({ theme: {}, onInvalid() {} })
const classOf = (name) => system.atomic({ [name]: 'initial' }).className

function meaning(name, value) {
  document.body.style.cssText = `${name}:${value}`
  return CSS.supports(name, value) && getComputedStyle(document.body).getPropertyValue(name)
}

/** Where the generated table and this browser disagree. */
export function checkTable() {
  const known = knownProperties()
  const twins = physicalTwins(known)
  const names = [...known.keys()].filter((name) => name !== 'all' && classOf(name))
  const faults = { unranked: [], wronglyReplaced: [], wrongUnit: [] }
  let overlaps = 0

  for (const later of names) {
    const sets = known.get(later)
    const reach = new Set(sets.flatMap((part) => [part, ...(twins.get(part) ?? [])]))
    for (const earlier of names) {
      if (known.get(earlier).some((part) => reach.has(part))) {
        overlaps++
        const both = system.atomic({ [earlier]: 'initial' }, { [later]: 'initial' }).className
        if (both.split(' ')[1] === classOf(later)) faults.unranked.push(`${earlier} then ${later}`)
      }
      const isReplaced = !system.cx(classOf(earlier), classOf(later)).includes(classOf(earlier))
      if (isReplaced && !known.get(earlier).every((part) => sets.includes(part)))
        faults.wronglyReplaced.push(`${earlier} by ${later}`)
    }
    const written = system.toCss({ [later]: 2 }).includes('px') ? '2px' : '2'
    const wanted = ['2', '2px'].find((value) => CSS.supports(later, value))
    if (wanted && meaning(later, wanted) !== meaning(later, written)) faults.wrongUnit.push(later)
  }
  document.body.style.cssText = ''
  return { faults, overlaps }
}
