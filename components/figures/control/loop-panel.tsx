import type { ReactNode } from 'react';
import { closedLoopRadius, closedLoopStability } from '@/lib/control/closed-loop';
import { loopOf } from '@/lib/control/from-link';
import { marginCaveat } from '@/lib/control/margin-caveat';
import { marginsOf } from '@/lib/control/margins';
import { InputError } from '@/lib/input-error';
import { formatDb, formatDegrees, formatFixed, formatHz, formatList } from '@/lib/text/format';
import { Checkbox, SettingCheckbox, SettingSlider } from '../../controls/setting-controls';
import { useActions, useSelector, useStageValue } from '../../store/hooks';
import styles from '../figures.module.css';

const VERDICTS = { stable: 'Stable', marginal: 'On the edge of stability', unstable: 'Unstable' };

export function LoopReadings(): ReactNode {
  const loop = useSelector(({ link }) => loopOf(link));
  if (loop instanceof InputError) {
    return (
      <p role="status" className="warning">
        This loop cannot be drawn: {loop.message}
      </p>
    );
  }
  const { crossovers, gainMargin } = marginsOf(loop);
  const radius = closedLoopRadius(loop);
  const phase =
    formatList(
      crossovers.map(
        ({ hz, marginDegrees }) => `${formatDegrees(marginDegrees)} at ${formatHz(hz, 4)}`,
      ),
    ) || 'none';
  return (
    <p className={`${styles.readout} ${styles.twoLines} live`} data-testid="loop-readings">
      <strong>{VERDICTS[closedLoopStability(loop)]}</strong>, with poles out to radius{' '}
      {formatFixed(radius, 5)}. Phase margin {phase}. Gain margin{' '}
      {gainMargin ? `${formatDb(gainMargin.db, 1)} at ${formatHz(gainMargin.hz, 4)}` : 'unlimited'}.{' '}
      {marginCaveat(loop)}
    </p>
  );
}

function FilterSwitch(): ReactNode {
  const { editStage } = useActions();
  return (
    <Checkbox
      checked={!useStageValue('bypassed')}
      onChange={(on) => editStage((stage) => ({ ...stage, bypassed: !on }))}
    >
      Filter in the loop
    </Checkbox>
  );
}

const CONTROLS = {
  controller: (
    <>
      <SettingSlider
        setting="loop.gain"
        name="Controller"
        symbol={
          <var>
            f<sub>c</sub>
          </var>
        }
        range={[5, 200]}
      />
      <SettingSlider setting="loop.delay" name="Delay" />
    </>
  ),
  plant: (
    <>
      <SettingSlider setting="plant.resonance" name="Resonance" range={[150, 600]} />
      <SettingSlider setting="plant.damping" name="Damping" symbol={<var>ζ</var>} />
    </>
  ),
  lead: (
    <>
      <SettingSlider setting="lead.centre" name="Lead centre" range={[20, 1000]} />
      <SettingSlider setting="lead.ratio" name="Lead ratio" symbol={<var>m</var>} />
    </>
  ),
};

export function LoopControls({ of }: { of: keyof typeof CONTROLS }): ReactNode {
  return (
    <div className={styles.sliders}>
      <div className={styles.tools}>
        <FilterSwitch />
        <SettingCheckbox setting="lead.on">Lead compensator</SettingCheckbox>
      </div>
      {CONTROLS[of]}
    </div>
  );
}
