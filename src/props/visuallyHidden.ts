/** Hides an element from sight, and not from screen readers. */
export const VISUALLY_HIDDEN = {
  position: 'absolute',
  boxSize: '1px',
  m: '-1px',
  p: '0px',
  overflow: 'hidden',
  clip: 'rect(0,0,0,0)',
  whiteSpace: 'nowrap',
  borderWidth: '0px',
}
