/** The policy for pages whose inline scripts are those that `scriptSources` allows. Nothing may reach a third party. */
export const contentSecurityPolicy = (scriptSources: string[]): string =>
  [
    "default-src 'self'",
    ["script-src 'self'", ...scriptSources].join(" "),
    "worker-src 'self' blob:",
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
  ].join("; ");

export const SECURITY_HEADERS = {
  "X-Content-Type-Options": "nosniff",
  "X-Frame-Options": "DENY",
  "Referrer-Policy": "no-referrer",
  "Cross-Origin-Opener-Policy": "same-origin",
  "Permissions-Policy": "camera=(), microphone=(), geolocation=()",
};

export const CACHE = {
  /** Kept, but checked against the ETag on each use, so that an edit shows at once. */
  checked: "public, max-age=0, must-revalidate",
  forever: "public, max-age=31536000, immutable",
  never: "no-store",
};
