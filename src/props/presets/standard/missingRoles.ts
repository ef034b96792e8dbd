// For development only, so production bundles leave this file out.
import type { Tokens } from '../../../../theme/createTokens.js'
import { ROLE_STEPS } from '../../../../theme/standard/roles.js'
import type { Extension } from '../preset.js'

const ROLE_IN_VALUE = /(?<=\bcolorPalette\.)[a-zA-Z]+(?![\w.-])/g

/**
 * Makes the watcher that warns, once for each palette, when one that has steps and no roles is asked for a role. A
 * style that only sets a palette does so for those that only use one, though it cannot tell which are inside it.
 */
export function createRoleWatcher({ values }: Tokens): Extension['watchStyle'] {
  const roles = ['contrast', ...Object.keys(ROLE_STEPS)]
  const hasStepsAlone = (name: string) =>
    values.has(`colors.${name}.500`) && !roles.some((role) => values.has(`colors.${name}.${role}`))
  // The theme bounds both.
  const warned = new Set<string>()
  const inherited = new Set<string>()
  let inheritedRole: string | undefined

  function warn(name: string, role: string) {
    if (warned.has(name)) return
    warned.add(name)
    console.warn(
      `propweave: the palette "${name}" has steps and no roles, so under colorPalette="${name}", "colorPalette.${role}" is another palette's colour. Add it with withPalettes from propweave/theme, which makes the roles.`,
    )
  }

  return (leaves) => {
    const set = leaves.flatMap(([key, value]) => (key === 'colorPalette' ? `${value}` : []))
    const used = leaves.flatMap(([, value]) => (`${value}`.includes('colorPalette.') ? `${value}` : []))
    // Every system has a `focusRing`, so a theme with no roles at all is no mistake.
    const role = used
      .flatMap((text) => text.match(ROLE_IN_VALUE) ?? [])
      .find((name) => roles.includes(name) && values.has('colors.colorPalette.solid'))
    if (set.length === 0) inheritedRole ??= role
    for (const name of set.filter(hasStepsAlone)) {
      if (role) warn(name, role)
      if (used.length === 0) inherited.add(name)
    }
    if (inheritedRole) for (const name of inherited) warn(name, inheritedRole)
  }
}
