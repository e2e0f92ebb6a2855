import type { ReactNode } from 'react';
import { FORMATS } from '@/lib/export/formats';
import type { ExportId } from '@/lib/export/ids';
import { CopyButton } from '../ui/CopyButton';
import { downloadText } from '../ui/download';
import styles from './export.module.css';
import { useExported } from './useExported';

export function ExportedCode({ id }: { id: ExportId }): ReactNode {
  const { label, fileName, hint } = FORMATS[id];
  const exported = useExported(id);

  if (exported === 'failed') {
    return (
      <p role="alert" className="warning">
        The {label} export could not be loaded. Check the connection, and reload the page.
      </p>
    );
  }
  return (
    <>
      {exported && (
        <div className={styles.actions}>
          <CopyButton label="Copy code" text={() => exported.code} />
          <button type="button" onClick={() => downloadText(fileName, exported.code)}>
            Download
          </button>
        </div>
      )}
      <p className={styles.hint}>{hint}</p>
      {exported && exported.warnings.length > 0 && (
        <div role="status" className={`${styles.warnings} warning live`}>
          {exported.warnings.map((warning, index) => (
            <p key={index}>{warning}</p>
          ))}
        </div>
      )}
      {exported ? (
        <pre
          data-testid="export-code"
          className={`${styles.code} live`}
          role="group"
          aria-label={`${label} code`}
          tabIndex={0}
        >
          {exported.code}
        </pre>
      ) : (
        <div className={styles.code} aria-busy="true" />
      )}
    </>
  );
}
