import { createSystem } from 'propweave'

export const theme = {
  space: { 0: 0, 1: 4, 2: 8, 3: 16, 4: 32, 0.5: 2, gutter: '1.5rem', ext: 'var(--ext)' },
  colors: { primary: '#05c', line: '#ccc', link: '{colors.primary}', gray: { 100: '#eee' } },
  breakpoints: { sm: '30em', md: '48em', xl: '110em' },
}

export const modalTheme = {
  ...theme,
  modes: { dark: { colors: { primary: '#9bf' } }, sepia: { colors: { line: '#a85' } } },
}

/** A system with the test theme, and the list that its messages go to. */
export function setUp(options) {
  const messages = []
  const system = createSystem({ theme, onInvalid: ({ message }) => messages.push(message), ...options })
  return { system, messages }
}
