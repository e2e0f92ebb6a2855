'use client';

import { useEffect, useRef, useState, type ReactNode } from 'react';
import { SampleRateField, TypeSelect } from '../controls/design-controls';
import { MethodSelectOnceNeeded } from '../controls/MethodSelect';
import { StageSelect } from '../controls/StageSelect';
import { StageControls } from '../controls/StageControls';
import { Toolbar } from '../controls/Toolbar';
import { Warnings } from '../controls/Warnings';
import { OpenInLab } from '../lab/carry';
import { UseLabDesign } from '../lab/remember';
import { PresentButton } from '../slides/buttons';
import styles from './Dock.module.css';

/** Every scene's height follows the dock's, so a change there would move the passage that is being read. */
function keepingPlace(change: () => void): void {
  const isInView = (part: Element): boolean =>
    part.getBoundingClientRect().bottom > innerHeight / 2;
  const scene = [...document.querySelectorAll('main section')].find(isInView);
  const before = scene?.getBoundingClientRect().top;
  change();
  if (scene && before !== undefined && scrollY > 0)
    scrollBy({ top: scene.getBoundingClientRect().top - before, behavior: 'instant' });
}

/** A chapter's one set of controls: above the figures on a wide screen, at the bottom on a phone. */
export function Dock(): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const [unfolded, setUnfolded] = useState(false);

  // The figures stick just below the dock, whose height depends on the type of filter.
  useEffect(() => {
    const observer = new ResizeObserver(([{ borderBoxSize }]) =>
      keepingPlace(() =>
        document.documentElement.style.setProperty(
          '--dock-height',
          `${borderBoxSize[0].blockSize}px`,
        ),
      ),
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);

  return (
    <div className={styles.rail}>
      <div
        ref={element}
        className={styles.dock}
        data-unfolded={unfolded}
        role="group"
        aria-label="Filter controls"
      >
        <button
          type="button"
          className={`${styles.fold} quiet`}
          aria-expanded={unfolded}
          onClick={() => setUnfolded(!unfolded)}
        >
          {unfolded ? 'Fewer controls' : 'Type and more'}
        </button>
        <div className={styles.more}>
          <Toolbar>
            <PresentButton />
            <OpenInLab className="quiet" />
            <UseLabDesign />
          </Toolbar>
          <StageSelect />
          <div className={styles.pair}>
            <TypeSelect />
            <SampleRateField />
          </div>
          <MethodSelectOnceNeeded />
        </div>
        <StageControls />
        <div className={styles.warnings}>
          <Warnings />
        </div>
      </div>
    </div>
  );
}
