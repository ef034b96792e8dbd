import { reset } from './reset.js'

/**
 * The whole starting page for the standard theme: `reset`, the page's colours and font, the theme's border colour, and
 * controls and links with no look of their own.
 *
 * @example
 * export const Preflight = () => <GlobalStyles styles={preflight} />
 */
export const preflight = {
  ...reset,
  '*,::before,::after': { ...reset['*,::before,::after'], borderColor: '{colors.border}' },
  body: { backgroundColor: '{colors.bg}', color: '{colors.fg}', fontFamily: '{fonts.body}' },
  'code,kbd,samp,pre': { fontFamily: '{fonts.mono}', fontSize: '1em' },
  a: { color: 'inherit', textDecoration: 'inherit' },
  'button,input,select,textarea': {
    font: 'inherit',
    letterSpacing: 'inherit',
    color: 'inherit',
    backgroundColor: 'transparent',
    padding: '0px',
    borderRadius: '0px',
  },
  '::placeholder': { color: '{colors.fg.subtle}', opacity: '1' },
  // The list of a `select` would take its transparent background, and show light text on white.
  option: { backgroundColor: '{colors.bg.panel}' },
  // These are centred by the margins that `reset` takes away.
  'dialog,:where([popover])': { margin: 'auto', backgroundColor: '{colors.bg.panel}', color: 'inherit' },
  // A browser's own rule loses to any `display`, such as a Stack's.
  '[hidden]:where(:not([hidden=until-found]))': { display: 'none !important' },
} as const
