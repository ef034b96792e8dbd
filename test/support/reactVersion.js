import { version } from 'react'

const [major, minor] = version.split('.').map(Number)

/** Whether React can put a nonce on the styles that it hoists, which it learned in 19.2. */
export const hasStyleNonce = major > 19 || minor >= 2

/** Whether React has `<Activity>`, which came in the same version. */
export const hasActivity = hasStyleNonce
