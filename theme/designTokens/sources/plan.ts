import type { Fields } from '../../../src/util/isPlain.js'
import type { Budget } from '../budget.js'

/** Records a token that is left out, with the cause and the fix. */
export type Skip = (path: string, reason: string) => void

/** A file, or a set inside one. */
export interface Source {
  /** What messages call it. */
  name: string
  /** What its author calls it, if that is less. An alias may start with this, and it may say "dark". */
  label?: string
  document: Fields
}

/** The sources to merge: for the base, and in full for each mode. */
export interface Plan {
  base: Source[]
  modes: Map<string, Source[]>
  /** Sources that aliases may name, though their own tokens are not imported. */
  unlisted?: Source[]
  /** Sources whose label an alias may start with. */
  sets?: Source[]
}

/** What making a plan needs of the whole import. */
export interface Planning {
  /** Which of the documents' own themes is the base. */
  base?: string
  /** Whether a source's name can make it the dark mode. */
  findsDark: boolean
  /** Gives the parsed content of a file that a resolver names. */
  readFile?(path: string): object
  budget: Budget
  skip: Skip
  note(text: string): void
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
  { base: baseName, budget }: Planning,
  documentsOf: (chosen: (Choice | undefined)[]) => Source[],
): Plan {
  const inBase = axes.map(({ choices, usual }) =>
    choices.get(chooseName([...choices.keys()], baseName, usual, 'light') ?? ''),
  )
  const modes = new Map<string, Source[]>()
  for (const [index, axis] of axes.entries()) {
    for (const [name, choice] of axis.choices) {
      if (choice === inBase[index]) continue
      const candidates = [name, `${axis.name}-${name}`, `mode-${modes.size + 1}`].map(toModeName)
      const free = candidates.find(
        (candidate) => candidate && candidate !== 'system' && !modes.has(candidate),
      )
      const sources = documentsOf(inBase.with(index, choice))
      budget.spend(axes.length + sources.length)
      modes.set(free as string, sources)
    }
  }
  return { base: documentsOf(inBase), modes }
}
