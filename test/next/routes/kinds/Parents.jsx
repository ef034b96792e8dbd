'use client'

import { Activity, Children, cloneElement, useState } from 'react'

// In development, React sends a placeholder for any Server Component that was given a client component as a prop.
function arrived(children) {
  if (process.env.NODE_ENV === 'production') return children
  const list = Children.toArray(children)
  return list.length === 1 ? list[0] : list
}

/** Takes exactly one element, and marks it through a prop and through a ref. */
export const Only = ({ children }) =>
  cloneElement(Children.only(arrived(children)), {
    'data-prop': '',
    ref: (element) => element?.setAttribute('data-ref', ''),
  })

export const Count = ({ children }) => (
  <output id="count">{Children.map(children, (child) => child).length}</output>
)

export const ClientPart = (props) => <p {...props} />

export function Hiding({ children }) {
  const [isHidden, setIsHidden] = useState(false)
  return (
    <>
      <button id="hide" type="button" onClick={() => setIsHidden(!isHidden)} />
      <Activity mode={isHidden ? 'hidden' : 'visible'}>{children}</Activity>
    </>
  )
}
