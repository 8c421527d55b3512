declare const process: {
  env: { __NEXT_ROUTER_BASEPATH?: string; __NEXT_TRAILING_SLASH?: unknown };
};

/** Two settings of next.config, which Next writes into each bundle in place of these names. */
export function nextConfig(): { basePath: string; trailingSlash: boolean } {
  try {
    return {
      basePath: process.env.__NEXT_ROUTER_BASEPATH ?? '',
      trailingSlash: String(process.env.__NEXT_TRAILING_SLASH) === 'true',
    };
  } catch {
    // Outside Next, a browser has no `process`.
    return { basePath: '', trailingSlash: false };
  }
}

/** Next links to an image that `app/[locale]/icon.tsx` or its like generates by its route. */
export const isGeneratedImage = (path: string): boolean =>
  /\/((apple-)?icon|(opengraph|twitter)-image)\d?(-\w{1,6})?(\/[^/]+)?\/?$/.test(path);

/**
 * When Next listens on 127.0.0.1, it takes a rewrite for one to another host, and sends itself a
 * second request. This header marks that request, which would otherwise be redirected back.
 */
const rewrittenTo = 'x-keyrail-rewritten-to';

export const isRewritten = (request: Request): boolean =>
  request.headers.get(rewrittenTo) === new URL(request.url).pathname.replace(/\/$/, '');

/** The response that `NextResponse.rewrite` makes, which saves browsers an import of Next. */
export function rewrite(request: Request, target: URL): Response {
  const forwarded = new Headers(request.headers);
  forwarded.set(rewrittenTo, target.pathname.replace(/\/$/, ''));
  const headers = new Headers({ 'x-middleware-rewrite': target.href });
  const names: string[] = [];
  forwarded.forEach((value, name) => {
    names.push(name);
    headers.set(`x-middleware-request-${name}`, value);
  });
  headers.set('x-middleware-override-headers', names.join(','));
  return new Response(null, { headers });
}
