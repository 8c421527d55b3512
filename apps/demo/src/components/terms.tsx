'use client';

import { type ReactNode, useState } from 'react';
import { useT } from '../i18n/client';

export function Terms(): ReactNode {
  const t = useT({ scope: 'shop' });
  const [name, setName] = useState('<i>Guest</i>');
  return (
    <>
      <label>
        {t('name')}
        <input dir="auto" value={name} onChange={(event) => setName(event.target.value)} />
      </label>
      <p>
        {t.rich('terms', {
          name,
          b: (inner) => <bdi>{inner}</bdi>,
          link: (inner) => <a href="#lazy">{inner}</a>,
        })}
      </p>
    </>
  );
}
