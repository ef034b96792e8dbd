import { byName } from '../../../../theme/standard/byName.js'
import { group, peer } from '../../conditions.js'
import { toCssName } from '../../properties.js'

/** A state as a browser, ARIA or a headless library says it. Every form has the specificity of one class. */
const state = (name: string, ...others: string[]) =>
  `:is(${[...others, `[data-${name}]`, `[data-state=${name}]`]})`
const own = (name: string, ...others: string[]) => `&${state(name, ...others)}`
const toDashed = (key: string) => toCssName(key.slice(1))

const CHECKED = state('checked', ':checked', '[aria-checked=true]')
const INVALID = state('invalid', ':invalid', '[aria-invalid=true]')
const EXPANDED = state('expanded', '[aria-expanded=true]')
const ENABLED = ':where(:not(:disabled,[data-disabled]))'

/** Each is the pseudo-class of its name. */
const PSEUDO_CLASSES = [
  '_target',
  '_enabled',
  '_default',
  '_optional',
  '_autofill',
  '_readWrite',
  '_userValid',
  '_firstOfType',
  '_lastOfType',
  '_onlyOfType',
] as const

/** Each is a pseudo-class, or the data attribute that stands in for it. */
const MIRRORED = [
  '_focus',
  '_focusWithin',
  '_focusVisible',
  '_empty',
  '_valid',
  '_inRange',
  '_placeholderShown',
  '_fullscreen',
] as const

/** Each is a state that only headless libraries set. */
const HEADLESS = [
  '_closed',
  '_highlighted',
  '_complete',
  '_incomplete',
  '_dragging',
  '_today',
  '_now',
  '_unavailable',
  '_topmost',
  '_rangeStart',
  '_rangeEnd',
  '_underValue',
  '_atValue',
  '_overValue',
] as const

/** The conditions that Chakra 3 and Panda have. Those that are also built in take the data attributes too. */
export const conditions = {
  ...byName(PSEUDO_CLASSES, (key) => `&:${toDashed(key)}`),
  ...byName(MIRRORED, (key) => `&:is(:${toDashed(key)},[data-${toDashed(key)}])`),
  ...byName(HEADLESS, (key) => own(toDashed(key))),
  _hover: `&:is(:hover,[data-hover])${ENABLED}`,
  _active: `&:is(:active,[data-active])${ENABLED}`,
  _disabled: own('disabled', ':disabled', '[disabled]', '[aria-disabled=true]'),
  _checked: `&${CHECKED}`,
  _invalid: `&${INVALID}`,
  _expanded: `&${EXPANDED}`,
  _userInvalid: own('invalid', ':user-invalid', '[aria-invalid=true]'),
  _indeterminate: own('indeterminate', ':indeterminate', '[aria-checked=mixed]'),
  _required: own('required', ':required', '[aria-required=true]'),
  _readOnly: own('readonly', '[readonly]', '[aria-readonly=true]'),
  _selected: own('selected', '[aria-selected=true]'),
  _pressed: own('pressed', '[aria-pressed=true]'),
  _grabbed: own('grabbed', '[aria-grabbed=true]'),
  _loading: own('loading', '[aria-busy=true]'),
  _current: own('current', '[aria-current=true]'),
  _open: own('open', '[open]', ':popover-open'),
  _hidden: own('hidden', '[hidden]'),
  _outOfRange: own('outside-range', ':out-of-range'),
  _currentPage: '&[aria-current=page]',
  _currentStep: '&[aria-current=step]',
  _horizontal: '&[data-orientation=horizontal]',
  _vertical: '&[data-orientation=vertical]',
  _only: '&:only-child',
  _notFirst: '&:not(:first-child)',
  _notLast: '&:not(:last-child)',

  _groupFocusVisible: group(':focus-visible'),
  _groupChecked: group(CHECKED),
  _groupInvalid: group(INVALID),
  _groupExpanded: group(EXPANDED),
  _peerFocusWithin: peer(':focus-within'),
  _peerPlaceholderShown: peer(':placeholder-shown'),
  _peerChecked: peer(CHECKED),
  _peerInvalid: peer(INVALID),
  _peerExpanded: peer(EXPANDED),

  _icon: '& :where(svg)',
  _placeholder: '&::placeholder,&[data-placeholder]',
  _firstLetter: '&::first-letter',
  _firstLine: '&::first-line',
  _file: '&::file-selector-button',
  _scrollbar: '&::-webkit-scrollbar',
  _scrollbarThumb: '&::-webkit-scrollbar-thumb',
  _scrollbarTrack: '&::-webkit-scrollbar-track',
  _starting: '@starting-style',
}

/** Conditions on the device, each a media feature. */
export const mediaFeatures = {
  _osDark: 'prefers-color-scheme:dark',
  _osLight: 'prefers-color-scheme:light',
  _moreContrast: 'prefers-contrast:more',
  _lessContrast: 'prefers-contrast:less',
  _highContrast: 'forced-colors:active',
  _invertedColors: 'inverted-colors:inverted',
  _landscape: 'orientation:landscape',
  _portrait: 'orientation:portrait',
  _noscript: 'scripting:none',
}
