export const DISABLED = ':is(:disabled,[aria-disabled=true],[data-disabled])'

// An element's own state has specificity (0,2,0). `:not(_)` puts group and peer states at (0,1,1),
// which is above modes and directions at (0,1,0).
export const group = (state: string) => `&:where(:is(.group,[data-group])${state} *):not(_)`
export const peer = (state: string) => `&:where(:is(.peer,[data-peer])${state}~*):not(_)`

/** Interaction states. They come last in a block, in this order, however they were written. */
export const states = {
  _groupHover: /* @__PURE__ */ group(':hover'),
  _peerHover: /* @__PURE__ */ peer(':hover'),
  _hover: '&:hover',
  _groupFocusWithin: /* @__PURE__ */ group(':focus-within'),
  _groupFocus: /* @__PURE__ */ group(':focus'),
  _peerFocus: /* @__PURE__ */ peer(':focus'),
  _peerFocusVisible: /* @__PURE__ */ peer(':focus-visible'),
  _focusWithin: '&:focus-within',
  _focus: '&:focus',
  _focusVisible: '&:focus-visible',
  _groupActive: /* @__PURE__ */ group(':active'),
  _peerActive: /* @__PURE__ */ peer(':active'),
  _active: '&:active',
  _groupDisabled: /* @__PURE__ */ group(DISABLED),
  _peerDisabled: /* @__PURE__ */ peer(DISABLED),
  _disabled: `&${DISABLED}`,
}

/** The other named conditions. They keep their written order. */
export const conditions = {
  _checked: '&:is(:checked,[aria-checked=true])',
  _invalid: '&:is(:invalid,[aria-invalid=true])',
  _expanded: '&[aria-expanded=true]',
  _selected: '&[aria-selected=true]',
  _pressed: '&[aria-pressed=true]',
  _required: '&:required',
  _readOnly: '&[readonly]',
  _visited: '&:visited',
  _empty: '&:empty',
  _first: '&:first-child',
  _last: '&:last-child',
  _odd: '&:nth-child(odd)',
  _even: '&:nth-child(even)',
  _peerChecked: /* @__PURE__ */ peer(':checked'),
  _peerInvalid: /* @__PURE__ */ peer(':invalid'),
  _before: '&::before',
  _after: '&::after',
  _placeholder: '&::placeholder',
  _selection: '&::selection',
  _marker: '&::marker',
  _backdrop: '&::backdrop',
  _print: '@media print',
  _motionReduce: '@media (prefers-reduced-motion:reduce)',
  _motionSafe: '@media (prefers-reduced-motion:no-preference)',
  _ltr: '&:where(:dir(ltr))',
  _rtl: '&:where(:dir(rtl))',
}

const inMode = (mode: string) => {
  const attribute = `[data-mode=${mode}]`
  return `&:where(${attribute},${attribute} :not([data-mode],${attribute} [data-mode] *))`
}

/**
 * The three ways to be in a mode, each a chain of conditions. No selector can find the nearest
 * `data-mode` at any depth, so the last asks for the inherited `marker` variable.
 */
export const modeBranches = (mode: 'light' | 'dark', marker: string) => [
  [inMode(mode)],
  [`@media (prefers-color-scheme:${mode})`, inMode('system')],
  [`@container style(${marker}:${mode})`, '&:where(:not([data-mode]))'],
]
