// Bundlers replace this expression, and so drop the development diagnostics from production builds.
declare const process: { env: { NODE_ENV?: string } }
