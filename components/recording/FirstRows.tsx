import type { ReactNode } from 'react';
import type { Preview, Role } from '@/lib/recording/recording';
import { useOpenRecording } from './hooks';
import styles from './recording.module.css';
import type { Opened } from './store';

const ROLES: Readonly<Record<Role, string>> = {
  signal: 'signal',
  time: 'time',
  counter: 'counter',
  ignored: 'left out',
};

/** The top of a table as it was understood, with a choice of role above each column. */
export function FirstRows({
  opened: { source, options },
  preview,
}: {
  opened: Opened;
  preview: Preview;
}): ReactNode {
  const open = useOpenRecording();
  const { columns, lines } = preview;

  function choose(position: number, role: Role): void {
    // The other columns stay as they are shown, so that one choice changes one column.
    const shown = Object.fromEntries(columns.map((column) => [column.position, column.role]));
    void open(source, { ...options, allSignals: false, roles: { ...shown, [position]: role } });
  }

  return (
    <div className={styles.firstRows}>
      <table data-testid="recording-rows">
        <caption>The first rows, as they were understood</caption>
        <thead>
          <tr>
            <th scope="col">Row</th>
            {columns.map(({ position, name, role }) => (
              <th key={position} scope="col">
                <span title={name}>{name ?? `Column ${position + 1}`}</span>
                <select
                  className="live"
                  aria-label={`Role of column ${position + 1}`}
                  value={role}
                  onChange={({ target }) => choose(position, target.value as Role)}
                >
                  {Object.entries(ROLES).map(([value, label]) => (
                    <option key={value} value={value}>
                      {label}
                    </option>
                  ))}
                </select>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {lines.map((line, row) => (
            <tr key={line}>
              <th scope="row">{line}</th>
              {columns.map(({ position, role, cells }) => (
                <td key={position} data-role={role}>
                  {cells[row]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
