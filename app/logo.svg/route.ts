const ICON =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><rect width="32" height="32" rx="7" fill="#4338ca"/><path d="M22 9H11v14h11M11 16h8" fill="none" stroke="#fff" stroke-width="3"/></svg>';

/** A route rather than Next's icon file, whose link would ignore an export's sub-path. */
export const GET = (): Response => new Response(ICON, { headers: { "Content-Type": "image/svg+xml" } });
