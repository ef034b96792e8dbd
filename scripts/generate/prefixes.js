// Which properties and keywords need `-webkit-` in some browser of the last three years.
import { createRequire } from 'node:module'

const { __meta, browsers, css } = createRequire(import.meta.url)('@mdn/browser-compat-data')
const BROWSERS = ['chrome', 'chrome_android', 'edge', 'firefox', 'firefox_android', 'safari', 'safari_ios']

// Counted from the data's own date, so that the result changes only when the data does.
const since = __meta.timestamp.replace(/^\d+/, (year) => year - 3)
const toNumber = (version) => Number.parseFloat(String(version).replace('≤', ''))
const recentVersions = (browser) =>
  Object.entries(browsers[browser].releases)
    .filter(([, { release_date: date }]) => date >= since && date <= __meta.timestamp)
    .map(([version]) => toNumber(version))

/** The ways to write a feature in each recent browser that lacks its standard spelling. */
const standIns = (feature) =>
  BROWSERS.flatMap((browser) =>
    recentVersions(browser).flatMap((version) => {
      const ways = [feature?.__compat?.support[browser] ?? []]
        .flat()
        .filter(
          ({ flags, version_added: added, version_removed: removed }) =>
            !flags && toNumber(added) <= version && !(toNumber(removed) <= version),
        )
      return ways.every((way) => way.prefix || way.alternative_name) ? ways : []
    }),
  )

const partsOf = (name) => Object.entries(css.properties[name] ?? {}).filter(([part]) => part !== '__compat')

/** Whether a property, or a form of its value such as a shorthand's, needs the prefix on the property. */
export function needsPrefix(name) {
  const forms = partsOf(name).filter(([part]) => part.startsWith('includes_'))
  const features = [css.properties[name], ...forms.map(([, feature]) => feature)]
  return features.flatMap(standIns).some((way) => way.prefix === '-webkit-')
}

/** Keywords that a recent browser knows only by a prefixed name, and that name. */
export const keywordStandIns = Object.fromEntries(
  Object.keys(css.properties)
    .flatMap(partsOf)
    .flatMap(([keyword, feature]) => standIns(feature).map((way) => [keyword, way.alternative_name]))
    .filter(([, name]) => name?.startsWith('-webkit-')),
)

/** Whether a property takes one of those keywords in that way. */
export const hasKeywordStandIn = (name) =>
  partsOf(name).some(([keyword, feature]) =>
    standIns(feature).some(
      (way) => way.alternative_name && way.alternative_name === keywordStandIns[keyword],
    ),
  )
