// What every hue has, in the standard theme and from `withPalettes`.

/** A hue's steps, from light to dark. */
export const STEPS = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950] as const

/** One of a hue's steps. */
export type Step = (typeof STEPS)[number]

/** The page's background, and so the text on a hue's `solid`. */
export const PAGE = { light: '#fff', dark: '#111215' }

/** The step behind each role, in light mode and in dark. The eighth role, `contrast`, is no step. */
export const ROLE_STEPS = {
  subtle: { light: 100, dark: 900 },
  muted: { light: 200, dark: 800 },
  emphasized: { light: 300, dark: 700 },
  fg: { light: 700, dark: 300 },
  solid: { light: 600, dark: 400 },
  border: { light: 600, dark: 400 },
  focusRing: { light: 600, dark: 400 },
} as const

/** The two modes that a role has a colour for. */
export type Scheme = 'light' | 'dark'

/** A solid grey is nearly black, or nearly white. */
const GRAY_SOLID = { light: 900, dark: 100 } as const

/** The step behind one of a hue's roles. */
export const stepOf = (hue: string, role: keyof typeof ROLE_STEPS, scheme: Scheme): Step =>
  (hue === 'gray' && role === 'solid' ? GRAY_SOLID : ROLE_STEPS[role])[scheme]

/** A hue's roles in one mode, as references to its steps. */
export function rolesOf(hue: string, scheme: Scheme, contrast: string) {
  const shade = (role: keyof typeof ROLE_STEPS) => `{colors.${hue}.${stepOf(hue, role, scheme)}}`
  return {
    subtle: shade('subtle'),
    muted: shade('muted'),
    emphasized: shade('emphasized'),
    fg: shade('fg'),
    solid: shade('solid'),
    contrast,
    border: shade('border'),
    focusRing: shade('focusRing'),
  }
}
