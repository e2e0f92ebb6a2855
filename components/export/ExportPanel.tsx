'use client';

import type { ReactNode } from 'react';
import { toJson } from '@/lib/export/json';
import { useActions, useFilter, useSetting } from '../store/hooks';
import { CopyButton } from '../ui/CopyButton';
import { downloadText } from '../ui/download';

function Code(): ReactNode {
  const code = toJson(useFilter());
  return (
    <>
      <pre data-testid="export-code" className="live" tabIndex={0}>
        {code}
      </pre>
      <CopyButton label="Copy code" text={() => code} />{' '}
      <button type="button" onClick={() => downloadText('filter.json', code)}>
        Download
      </button>
    </>
  );
}

export function ExportPanel(): ReactNode {
  const { show } = useActions();
  if (useSetting('export')) return <Code />;
  return (
    <button type="button" onClick={() => show({ export: 'json' })}>
      Show as JSON
    </button>
  );
}
