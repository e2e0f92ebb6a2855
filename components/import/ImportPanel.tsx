'use client';

import dynamic from 'next/dynamic';
import { useRef, useState, type DragEvent, type ReactNode } from 'react';
import styles from './import.module.css';
import { RatePicker } from './RatePicker';
import { useImport } from './useImport';

// These have nothing to show until something has been pasted.
const CodeLines = dynamic(async () => (await import('./CodeLines')).CodeLines, { ssr: false });
const FollowedView = dynamic(async () => (await import('./FollowedView')).FollowedView, {
  ssr: false,
});
const ReadingView = dynamic(async () => (await import('./ReadingView')).ReadingView, {
  ssr: false,
});

const EXAMPLE = 'b = [0.908756, -1.799096, 0.908756]\na = [1, -1.799096, 0.817512]';

const holdsFiles = ({ dataTransfer }: DragEvent): boolean => dataTransfer.types.includes('Files');

export function ImportPanel(): ReactNode {
  const { last, failure, read, textOf, apply, fail } = useImport();
  const box = useRef<HTMLTextAreaElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const [isDropTarget, setDropTarget] = useState(false);
  const retry = failure?.retry;

  const readBox = (): void => void read({ text: box.current?.value ?? '', answers: {} });

  async function readFiles([file, another]: readonly File[]): Promise<void> {
    if (another) return fail('Drop one file at a time.');
    const text = file && (await textOf(file));
    if (text === undefined || !box.current) return;
    const isRead = await read({ text, answers: {} });
    // A file that cannot be read does not push out what was pasted.
    if (box.current && (isRead || box.current.value === '')) box.current.value = text;
  }

  function onDragOver(event: DragEvent): void {
    if (!holdsFiles(event)) return;
    event.preventDefault();
    setDropTarget(true);
  }
  function onDrop(event: DragEvent): void {
    setDropTarget(false);
    if (!holdsFiles(event)) return;
    event.preventDefault();
    void readFiles([...event.dataTransfer.files]);
  }

  return (
    <div
      className={styles.panel}
      onDragOver={onDragOver}
      onDragLeave={() => setDropTarget(false)}
      onDrop={onDrop}
    >
      <p className={styles.hint}>
        Paste or drop coefficients, an equation, H(z), a design call, or a filter’s code in C,
        Python, JavaScript or MATLAB. Settings from SoX, miniDSP, CamillaDSP, Equalizer APO, REW and
        AutoEq work too. Nothing is run, and nothing leaves your browser.
      </p>
      <textarea
        ref={box}
        className={styles.box}
        aria-label="Paste coefficients"
        placeholder={EXAMPLE}
        rows={6}
        wrap="off"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        data-drop-target={isDropTarget || undefined}
        onKeyDown={({ key, ctrlKey, metaKey }) =>
          key === 'Enter' && (ctrlKey || metaKey) && readBox()
        }
      />
      <div className={styles.row}>
        <button type="button" className="primary" onClick={readBox}>
          Import
        </button>
        <button type="button" className="quiet" onClick={() => picker.current?.click()}>
          Choose a file
        </button>
        <input
          ref={picker}
          type="file"
          hidden
          aria-label="A file of coefficients"
          onChange={({ target }) => {
            void readFiles([...(target.files ?? [])]);
            // The same file may be chosen again once it has been mended.
            target.value = '';
          }}
        />
      </div>

      {failure && (
        <p role="alert" className="warning">
          {failure.message}
        </p>
      )}
      {failure?.place && <CodeLines {...failure.place} around={1} label="The line at fault" />}
      {retry && (
        <RatePicker
          label="Read it at another sample rate"
          onPick={(sampleRateHz) => read({ ...retry, answers: { ...retry.answers, sampleRateHz } })}
          onRefuse={fail}
        />
      )}
      {last?.reading.followed && !failure && (
        <FollowedView text={last.text} followed={last.reading.followed} />
      )}
      {last && !retry && (
        <ReadingView
          reading={last.reading}
          onAnswer={(answers) =>
            read({ text: last.text, answers: { ...last.answers, ...answers } })
          }
          onApply={apply}
          onRefuse={fail}
        />
      )}
    </div>
  );
}
