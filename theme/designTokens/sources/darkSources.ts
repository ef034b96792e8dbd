// Files, and sets with no themes, have only their names to say that they are a mode.
import type { Budget } from '../budget.js'
import { toStandardForm } from '../dialects.js'
import { findReplacements } from '../replacements.js'
import type { Plan, Source } from './plan.js'

const NAMED_DARK = /(^|[^a-zA-Z])(dark|Dark|DARK)([^a-z]|$)|[a-z]Dark([^a-z]|$)/

/** Plans sources that merge in order. Those that are named dark, and change the others' tokens, are the dark mode. */
export function planDarkSources(sources: Source[], budget: Budget, note: (text: string) => void): Plan {
  const named = sources.filter(({ name, label = name }) => NAMED_DARK.test(label))
  const usual = sources.filter((source) => !NAMED_DARK.test(source.label ?? source.name))
  const changing = new Set<Source | undefined>()
  if (named.length > 0 && usual.length > 0) {
    const variant = { base: 'light', found() {} }
    const documents = [...usual, ...named].map(({ document }) => toStandardForm(document, variant, budget))
    // One that changes what another dark source has changed is dark as well.
    findReplacements(documents, budget, (earlier, later) => {
      if (earlier < usual.length || changing.has(named[earlier - usual.length]))
        changing.add(named[later - usual.length])
    })
  }
  const dark = named.filter((source) => changing.has(source))
  const base = sources.filter((source) => !changing.has(source))
  for (const { name } of dark) note(`${name} was read as the dark mode.`)
  return { base, modes: new Map(dark.length > 0 ? [['dark', [...base, ...dark]]] : []) }
}
