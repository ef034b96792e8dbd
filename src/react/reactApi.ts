// Named imports would fail to link where a server loads a client file with the `react-server` build of React.
import * as React from 'react'

export { Fragment, jsx, jsxs } from 'react/jsx-runtime'

// React is CommonJS, so bundlers read each import through a getter. These are read once, not once per Box.
export const {
  createContext,
  useContext,
  useEffect,
  useId,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  useSyncExternalStore,
} = React
