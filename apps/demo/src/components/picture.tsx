import type { ReactNode } from 'react';
import type { ProductId } from '../products';

const drawings: Record<ProductId, ReactNode> = {
  teapot: (
    <>
      <path d="M84 42c20-6 20 26-2 22" fill="none" stroke="#1f6b52" strokeWidth="5" />
      <path d="M36 64C24 62 24 48 15 40l7-2c6 4 8 11 14 11z" fill="#1f6b52" />
      <path d="M44 33h32c16 12 14 36 2 43H42c-12-7-14-31 2-43z" fill="#2d8a6b" />
      <path d="M46 31c4-8 24-8 28 0z" fill="#1f6b52" />
      <circle cx="60" cy="22" r="4" fill="#1f6b52" />
    </>
  ),
  cup: (
    <>
      <path
        d="M53 32c-6-7 5-9 0-16m14 16c-6-7 5-9 0-16"
        fill="none"
        stroke="#c9b8a3"
        strokeWidth="3"
      />
      <path d="M36 40h48c0 18-6 28-14 32v4H50v-4c-8-4-14-14-14-32z" fill="#c8683f" />
      <path d="M36 40h48l-1 9H37z" fill="#e9c9a8" />
    </>
  ),
  tea: (
    <>
      <rect x="41" y="26" width="38" height="50" rx="4" fill="#d9a93f" />
      <rect x="39" y="18" width="42" height="12" rx="3" fill="#a87a1e" />
      <path d="M51 63c-1-14 7-20 19-21 1 13-5 21-19 21z" fill="#1f6b52" />
    </>
  ),
};

export const Picture = ({ id }: { id: ProductId }): ReactNode => (
  <svg viewBox="0 0 120 90" aria-hidden="true">
    {drawings[id]}
  </svg>
);
