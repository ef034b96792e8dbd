/**
 * A small global style that evens out browsers' defaults, and turns native controls dark in dark mode.
 * It works with any theme, and every rule in it loses to a Box's own.
 *
 * @example
 * export const Reset = () => <GlobalStyles styles={reset} />
 */
export const reset = {
  '*,::before,::after': { boxSizing: 'border-box', margin: '0px', border: '0 solid' },
  ':where([data-mode=light])': { colorScheme: 'light' },
  ':where([data-mode=dark])': { colorScheme: 'dark' },
  ':where([data-mode=system])': { colorScheme: 'light dark' },
  // Phones take the prefixed name. Desktop Firefox and Safari reject the plain one, which would warn in development.
  html: { lineHeight: '1.5', WebkitTextSizeAdjust: '100%' },
  'h1,h2,h3,h4,h5,h6': { fontSize: 'inherit', fontWeight: 'inherit' },
  'img,svg,video,canvas': { verticalAlign: 'middle' },
  'img,video': { maxWidth: '100%', height: 'auto' },
  // Controls keep their borders, or an unstyled one could not be seen.
  'button,input,select,textarea': { font: 'inherit', border: 'revert' },
  hr: { borderTopWidth: '1px' },
} as const
