// The guide's recipe for Tailwind 4, and a page that shows whether it works.
import { expect } from 'vitest'
import { examplesIn } from '../docs/manual.js'
import { computed } from './browser.js'

export const TAILWIND_UI = examplesIn('docs/guides/migration.md')['app/ui.ts']

/** Tailwind's reset would take the padding, and its utility must take the margin. */
export const TAILWIND_BOX = '<Box id="x" p={4} m={2} className="m-9" />'

export async function expectTailwindOrder(page) {
  expect([await computed(page, '#x', 'padding'), await computed(page, '#x', 'margin')]).toEqual([
    '16px',
    '36px',
  ])
  expect(page.logs).toEqual([])
}
