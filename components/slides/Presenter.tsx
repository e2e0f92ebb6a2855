import { useState, type MouseEvent, type ReactNode } from 'react';
import { Checkbox } from '../controls/setting-controls';
import { ControlStrip } from './ControlStrip';
import { Dialog } from './Dialog';
import { KeyList } from './KeyList';
import type { Command } from './keys';
import { QrCode } from './QrCode';
import type { Deck } from './slide';
import { SlideFigure } from './SlideFigure';
import styles from './slides.module.css';
import { SlideStep } from './SlideStep';
import { usePresentation } from './usePresentation';
import { useStops } from './useStops';

/** A clicked button takes no focus, or Space would press it again and not move on. */
function keepFocus(event: MouseEvent): void {
  if (event.target instanceof Element && event.target.closest('button')) event.preventDefault();
}

/** One figure or one step at a time, filling the screen. */
export function Presenter({ deck }: { deck: Deck }): ReactNode {
  const position = useStops(deck);
  const { stops, index, slide, derivationId } = position;
  const [takesLetters, setTakesLetters] = useState(true);
  const { dialog, run, isBusy } = usePresentation(deck, position, takesLetters);
  const { step } = stops[index];

  const button = (command: Command, text: string, label?: string, spent = false): ReactNode => (
    <button
      type="button"
      className="quiet"
      aria-label={label}
      aria-disabled={spent || undefined}
      onClick={() => run(command)}
    >
      {text}
    </button>
  );

  return (
    <div className={styles.slide} onMouseDown={keepFocus}>
      <header className={styles.top}>
        <h1>{step ? deck.title : slide.title}</h1>
        <nav aria-label="Presentation">
          {button('example', 'Example', 'Load this figure’s example')}
          {button('qr', 'QR code')}
          {button('help', 'Keys')}
          {button('leave', 'Leave')}
          {button('back', '←', 'Previous', index === 0)}
          <span
            className={styles.count}
            aria-live="polite"
            aria-busy={isBusy}
            data-testid="position"
          >
            {`${index + 1} of ${stops.length}`}
          </span>
          {button('next', '→', 'Next', index === stops.length - 1)}
        </nav>
      </header>
      <div className={styles.body} data-with-step={step && ''}>
        {step && derivationId && <SlideStep derivationId={derivationId} stepId={step} />}
        <SlideFigure key={slide.id} slide={slide} />
      </div>
      <ControlStrip />
      {dialog && (
        <Dialog
          key={dialog}
          title={dialog === 'qr' ? 'Scan to open this state' : 'Keys'}
          onClose={() => run('leave')}
        >
          {dialog === 'qr' ? (
            <QrCode />
          ) : (
            <>
              <KeyList />
              <Checkbox checked={takesLetters} onChange={setTakesLetters}>
                Letters and ? are shortcuts
              </Checkbox>
            </>
          )}
        </Dialog>
      )}
    </div>
  );
}
