import { type KeyboardEvent, useEffect, useState } from 'react'
import { Box, Text } from '../common/ui'
import type { Result } from './loadIndex'

type Find = (query: string) => Result[]

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 }
const idOf = (place: number) => `search-result-${place}`

let loading: Promise<Find> | undefined

function useIndex() {
  const [index, setIndex] = useState<{ find?: Find; hasFailed?: boolean }>({})
  useEffect(() => {
    loading ??= import('./loadIndex').then(({ loadIndex }) => loadIndex())
    loading.then(
      (find) => setIndex({ find }),
      () => {
        loading = undefined
        setIndex({ hasFailed: true })
      },
    )
  }, [])
  return index
}

/** A field and its results. The focus stays in the field, and the arrow keys choose. */
export function SearchBox({ onChoose }: { onChoose(): void }) {
  const { find, hasFailed } = useIndex()
  const [query, setQuery] = useState('')
  const [active, setActive] = useState(0)
  const results = find?.(query) ?? []

  function onKeyDown(event: KeyboardEvent) {
    const step = STEPS[event.key]
    if (results.length === 0 || event.nativeEvent.isComposing || !(step || event.key === 'Enter')) return
    event.preventDefault()
    const next = (active + (step ?? 0) + results.length) % results.length
    setActive(next)
    const link = document.getElementById(idOf(next))
    if (step) link?.scrollIntoView({ block: 'nearest' })
    else link?.click()
  }

  function status() {
    if (hasFailed) return 'The search could not be loaded. Check your connection, and open it again.'
    if (!query.trim()) return 'Type a word, such as "dark" or "hover".'
    if (!find) return 'Loading…'
    return results.length > 0 ? 'Choose with the arrow keys, and open with Enter.' : 'Nothing was found.'
  }

  return (
    <>
      <Box
        as="input"
        role="combobox"
        aria-label="Search the manual"
        aria-controls="search-results"
        aria-expanded={results.length > 0}
        aria-activedescendant={results.length > 0 ? idOf(active) : undefined}
        placeholder="Search the manual"
        autoComplete="off"
        spellCheck={false}
        value={query}
        onChange={({ target }) => {
          setQuery(target.value)
          setActive(0)
        }}
        onKeyDown={onKeyDown}
        w="full"
        p={4}
        borderBottom="line"
        roundedTop="xl"
        outlineOffset="-2px"
      />
      <Box
        id="search-results"
        role="listbox"
        aria-label="Results"
        hidden={results.length === 0}
        maxH="60dvh"
        p={2}
        overflowY="auto"
      >
        {results.map(({ id, href, page, heading, excerpt }, place) => (
          <Box
            as="a"
            key={id}
            id={idOf(place)}
            role="option"
            aria-selected={place === active}
            tabIndex={-1}
            href={href}
            onClick={onChoose}
            display="block"
            px={3}
            py={2}
            rounded="lg"
            overflowWrap="anywhere"
            _hover={{ bg: 'bg.muted' }}
            _selected={{ bg: 'colorPalette.subtle' }}
          >
            <Text fontWeight="medium">{heading ? `${page} › ${heading}` : page}</Text>
            <Text size="sm" color="fg.muted" lineClamp={2}>
              {excerpt}
            </Text>
          </Box>
        ))}
      </Box>
      <Text role="status" px={4} py={3} size="sm" color="fg.muted">
        {status()}
      </Text>
    </>
  )
}
