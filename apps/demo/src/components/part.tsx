import type { ReactNode } from 'react';
import { calls } from '../calls';
import { getT } from '../i18n/server';

interface PartProps {
  name: keyof typeof calls;
  children: ReactNode;
}

const highlighted = (line: string): ReactNode[] =>
  line
    .split(/('.*?'|`.*?`)/)
    .map((piece, index) => (index % 2 ? <mark key={piece}>{piece}</mark> : piece));

/** One lesson: a piece of the shop, and the calls behind it. */
export async function Part({ name, children }: PartProps): Promise<ReactNode> {
  const t = await getT({ scope: 'tour' });
  return (
    <section id={name} aria-labelledby={`${name}-title`}>
      <div className="live">{children}</div>
      <div className="lesson">
        <h2 id={`${name}-title`}>{t(`${name}.title`)}</h2>
        <p>{t(`${name}.text`)}</p>
        <pre dir="ltr" lang="en">
          {calls[name].map((line) => (
            <code key={line}>{highlighted(line)}</code>
          ))}
        </pre>
      </div>
    </section>
  );
}
