/** The value of a cookie in a `Cookie` header, without the quotes that RFC 6265 allows. */
export function readCookie(header: string, name: string): string | undefined {
  const pair = header
    .split(';')
    .map((each) => each.trim())
    .find((each) => each.startsWith(`${name}=`));
  return pair?.slice(name.length + 1).replace(/^"(.*)"$/, '$1');
}
