import { standard } from 'propweave/presets'
import { extendTheme } from 'propweave/theme'

// Props take these by name, as in bg="paper".
export const theme = extendTheme(standard.theme, {
  colors: {
    paper: '#fff',
    ink: '{colors.gray.900}',
    accent: '{colors.indigo.700}',
  },
  radii: { card: 16 },
  modes: {
    dark: {
      colors: {
        paper: '#1b1c22',
        ink: '{colors.gray.100}',
        accent: '{colors.indigo.300}',
      },
    },
  },
})
