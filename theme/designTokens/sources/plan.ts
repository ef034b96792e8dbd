import type { Fields } from '../../../src/util/isPlain.js'

/** Records a token that is left out, with the cause and the fix. */
export type Skip = (path: string, reason: string) => void

/** The documents to merge: for the base, and in full for each mode. */
export interface Plan {
  base: Fields[]
  modes: Map<string, Fields[]>
  /** Documents that aliases may name, though their own tokens are not imported. */
  unlisted?: Fields[]
}

/** One of several choices, such as a resolver's modifier or a group of Tokens Studio themes. */
export interface Axis<Choice> {
  name: string
  choices: Map<string, Choice>
  /** The choice to use unless another is asked for. */
  usual?: unknown
}

/** A tool's name for a theme, as a mode's: "Dark Mode" is `dark`. */
export const toModeName = (name: string) =>
  name
    .toLowerCase()
    .replace(/[^a-z\d_]+/g, '-')
    .replace(/^[-_]+|-$|-(mode|theme)$/g, '')

/** The first of `wanted` that is among `names`, or else the first name. */
export const chooseName = (names: string[], ...wanted: unknown[]) =>
  wanted.flatMap((name) => names.filter((own) => own === name || toModeName(own) === name))[0] ?? names[0]

/**
 * Makes each choice that is not in the base a mode. Modes do not combine, so in each the other axes keep their base
 * choice. `documentsOf` is given the choice for each axis.
 */
export function planModes<Choice>(
  axes: Axis<Choice>[],
  baseName: string | undefined,
  documentsOf: (chosen: (Choice | undefined)[]) => Fields[],
): Plan {
  const inBase = axes.map(({ choices, usual }) =>
    choices.get(chooseName([...choices.keys()], baseName, usual, 'light') ?? ''),
  )
  const modes = new Map<string, Fields[]>()
  for (const [index, axis] of axes.entries()) {
    for (const [name, choice] of axis.choices) {
      if (choice === inBase[index]) continue
      const candidates = [name, `${axis.name}-${name}`, `mode-${modes.size + 1}`].map(toModeName)
      const free = candidates.find(
        (candidate) => candidate && candidate !== 'system' && !modes.has(candidate),
      )
      modes.set(free as string, documentsOf(inBase.with(index, choice)))
    }
  }
  return { base: documentsOf(inBase), modes }
}
