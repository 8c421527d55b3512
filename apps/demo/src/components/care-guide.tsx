'use client';

import { type ReactNode, Suspense, useState } from 'react';
import { useT } from '../i18n/client';

/** The snapshot does not hold `care`, so this suspends while the browser fetches it. */
function Steps(): ReactNode {
  const t = useT({ scope: 'care' });
  return (
    <ol>
      {t.list('steps').map((step) => (
        <li key={step}>{step}</li>
      ))}
    </ol>
  );
}

export function CareGuide(): ReactNode {
  const t = useT({ scope: 'shop.care' });
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {t('open')}
      </button>
      <Suspense fallback={<p className="quiet">{t('loading')}</p>}>{isOpen && <Steps />}</Suspense>
    </>
  );
}
