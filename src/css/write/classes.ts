import { type Ranked, rankDeclarations } from '../cascade/ranks.js'
import type { Reading } from '../read/reader.js'
import { createAtomicWriter } from './atomic.js'
import { atomsIn } from './atomNames.js'
import type { Definitions } from './definitions.js'
import { writeOneClass } from './oneClass.js'
import { peerClassOf } from './rankedBlock.js'
import type { Classes, Namespace } from './rule.js'

/** Atomic classes can be handed to another Box, which reads their names. One class is for the element itself. */
export type Form = 'atomic' | 'one class'

// An underscore could make a label read as an atom's name.
const NOT_FOR_LABELS = /[^a-z\d]+/gi

/** Makes the function that turns a reading into classes, which yield to the atomic ones in `incoming`. */
export function createClassWriter(namespace: Namespace, definitions: Definitions) {
  const { prefix } = namespace
  const writers = {
    atomic: createAtomicWriter(namespace),
    'one class': (atoms: Ranked[], label: string | undefined) => writeOneClass(namespace, atoms, label),
  }

  return (reading: Reading, form: Form, incoming = ''): Classes => {
    const atoms = rankDeclarations(reading, incoming ? atomsIn(prefix, incoming) : [])
    const label = reading.name && `${prefix}-${reading.name.replace(NOT_FOR_LABELS, '-')}`
    const { names, rules } = writers[form](atoms, label)
    for (const atom of atoms) if (atom.target.hasPeers) names.push(peerClassOf(namespace, atom))
    return {
      className: names.join(' '),
      rules: rules.concat(definitions.neededFor(reading.entries)),
      problems: reading.problems,
    }
  }
}
