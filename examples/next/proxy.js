import { NextResponse } from 'next/server'

/** Gives each request under /nonce a policy that allows only scripts and styles with its nonce. */
export function proxy(request) {
  const nonce = btoa(crypto.randomUUID())
  const policy = `style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}' 'strict-dynamic'`
  const headers = new Headers(request.headers)
  headers.set('x-nonce', nonce)
  headers.set('content-security-policy', policy)
  const response = NextResponse.next({ request: { headers } })
  response.headers.set('content-security-policy', policy)
  return response
}

export const config = { matcher: '/nonce/:path*' }
