// What we use of css-tree. The build puts its code in this one file, so that users neither install it nor map it.
// @ts-expect-error: the package has types only for its main entry, which would also bring all its data and its parser.
import { Lexer } from 'css-tree/lexer'

/** Whether a value fits a property's grammar, and how many steps it took to tell. */
export type Matcher = (property: string, value: string) => { fits: boolean; steps: number }

/** Makes the matcher for some grammars, which are in the syntax of the CSS specifications. */
export function createMatcher(grammar: Record<'properties' | 'types', Record<string, string>>): Matcher {
  const lexer = new Lexer({ ...grammar, generic: true })
  return (property, value) => {
    const { error, iterations = 0 } = lexer.matchProperty(property, value)
    return { fits: !error, steps: iterations }
  }
}
