// Every kind of thing that a server Box can render, each under a parent that wants one element.
import Link from 'next/link'
import { forwardRef, memo } from 'react'
import { Box, GlobalStyles, styled } from '../../ui.js'
import { ClientPart, Count, Hiding, Only } from './Parents.jsx'

const ServerPart = (props) => <p {...props} />
const Wrapped = memo(forwardRef((props, ref) => <p ref={ref} {...props} />))
const VoidWrapper = (props) => <Box as="input" pt={8} {...props} />
const Styled = styled('p', { base: { pt: 8 } })
const AsyncPart = async (props) => <p {...props} />

const kinds = {
  empty: {},
  text: { children: 'text' },
  button: { as: 'button' },
  image: { as: 'img', alt: '' },
  textarea: { as: 'textarea', defaultValue: 'text' },
  html: { dangerouslySetInnerHTML: { __html: '<b>text</b>' } },
  pre: { as: 'pre', children: '\ntext' },
  editable: { contentEditable: true },
  svg: { as: 'svg', children: <circle r={1} /> },
  custom: { as: 'my-element', children: 'text' },
  client: { as: ClientPart },
  link: { as: Link, href: '/about' },
  server: { as: ServerPart, children: 'text' },
  wrapped: { as: Wrapped, children: 'text' },
  voidWrapper: { as: VoidWrapper },
  styled: { as: Styled, children: 'text' },
}

export default function Kinds() {
  return (
    <main>
      {Object.entries(kinds).map(([name, props]) => (
        <Only key={name}>
          <Box data-kind={name} p={2} {...props} />
        </Only>
      ))}
      <Count>
        <Box p={1} />
        <Box as="hr" p={1} />
      </Count>
      <Box as={AsyncPart} id="async" p={2} />
      <select>
        <Box as="option" p={2}>
          text
        </Box>
      </select>
      <svg role="presentation">
        {[1, 2].map((r) => (
          <Box key={r} as="circle" r={r} fill="red" _even={{ fill: 'blue' }} />
        ))}
      </svg>
      <svg id="described" role="presentation">
        <Box as="title" fill="red">
          Sales
        </Box>
        <Box as="desc" fill="red">
          By month
        </Box>
        <Box as="a" href="/" fill="blue">
          <circle r={1} />
        </Box>
        <Box as="a" href="/" fill="green" />
      </svg>
      <Hiding>
        <GlobalStyles styles={{ body: { m: 1 } }} />
      </Hiding>
    </main>
  )
}
