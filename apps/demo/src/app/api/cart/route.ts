import { routing } from '../../../i18n/routing';
import { i18n } from '../../../i18n/shared';

/** `/api/cart?count=5` answers in the language of the cookie or of `Accept-Language`. */
export async function GET(request: Request): Promise<Response> {
  const t = await i18n.load(routing.negotiate(request), { scope: 'shop' });
  const count = Number(new URL(request.url).searchParams.get('count')) || 0;
  const headers = { 'content-language': t.locale, vary: 'Accept-Language, Cookie' };
  return Response.json({ text: t('cart.items', { count }) }, { headers });
}
