// Reads a theme's colours as a page would show them.
import { createSystem } from 'propweave'
import { extendTheme, type Theme } from 'propweave/theme'

export type Mode = 'light' | 'dark'

/** A token's name, as a prop takes it, and its value. */
export type Color = { name: string; value: string }

/** Gives a function that lists the colours of one group, such as `teal`, in a mode. */
export function colorsOf(theme: Theme) {
  const systems = {
    light: createSystem({ theme, variables: 'none' }),
    dark: createSystem({ theme: extendTheme(theme, theme.modes?.dark ?? {}), variables: 'none' }),
  }
  return (group: string, mode: Mode): Color[] =>
    Object.keys(Object(Object(theme.colors)[group])).map((key) => {
      const name = key === '__default' ? group : `${group}.${key}`
      return { name, value: systems[mode].token(`colors.${name}`) }
    })
}

export type Colors = ReturnType<typeof colorsOf>
