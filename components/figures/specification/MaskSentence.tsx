import { useState, type ReactNode } from 'react';
import { BAND_IDS, BANDS, type Band } from '@/lib/design/bands';
import { withBand, withEdge } from '@/lib/design/specification/edit';
import {
  bandOf,
  edgeHz,
  edgeName,
  SIDES_OF,
  type Edge,
  type Side,
  type Specification,
} from '@/lib/design/specification/specification';
import { attempt, InputError } from '@/lib/input-error';
import { SETTINGS } from '@/lib/link/settings';
import { capitalised, formatNumber } from '@/lib/text/format';
import { readFractionOfPi } from '@/lib/text/read-frequency';
import { NumberField } from '../../controls/NumberField';
import { useActions, useSampleRateHz, useSetting } from '../../store/hooks';
import styles from './specification.module.css';
import { useEditSpecification, useSpecification } from './useSpecification';

interface SideProps {
  readonly specification: Specification;
  readonly band: Band;
  readonly side: Side;
}

function EdgeField({ specification, band, side, index }: SideProps & Edge): ReactNode {
  const edit = useEditSpecification();
  const sampleRateHz = useSampleRateHz();
  const inHz = useSetting('spec.unit') === 'hz';
  const write = (hz: number): string =>
    Number.isNaN(hz) ? '' : formatNumber(inHz ? hz : hz / (sampleRateHz / 2), 7);
  return (
    <>
      <NumberField
        name={capitalised(edgeName(band, { side, index }))}
        value={edgeHz(specification, { side, index }) ?? NaN}
        unit={inHz ? 'Hz' : 'π rad/sample'}
        read={inHz ? undefined : (text) => readFractionOfPi(text, sampleRateHz)}
        write={write}
        onCommit={(hz) => edit((now) => withEdge(now, { side, index }, hz))}
      />
      {inHz ? 'Hz' : 'π'}
    </>
  );
}

const LEVELS = {
  pass: { words: 'at most', name: 'Most loss', key: 'spec.ripple', property: 'rippleDb' },
  stop: { words: 'and at least', name: 'Least loss', key: 'spec.atten', property: 'attenuationDb' },
} as const;

/** The words before each edge of one side. */
function edgeWords(band: Band, side: Side): string[] {
  const isFirst = SIDES_OF[band][0] === side;
  if (!BANDS[band].hasTwoEdges) return [isFirst ? 'up to' : 'from'];
  return isFirst ? ['below', 'and above'] : ['from', 'to'];
}

function Clause(props: SideProps): ReactNode {
  const { specification, band, side } = props;
  const { words, name, key, property } = LEVELS[side];
  const edit = useEditSpecification();
  const { refuse } = useActions();

  function commit(db: number): boolean {
    const refusal = attempt(() => SETTINGS[key].read(String(db)));
    if (!(refusal instanceof InputError)) return edit((now) => ({ ...now, [property]: db }));
    refuse(refusal.message);
    return false;
  }

  return (
    <span className={styles.clause}>
      <span className={styles.level}>
        {words}
        <NumberField
          name={`${name} of the ${side} band`}
          value={specification[property]}
          unit="dB"
          onCommit={commit}
        />
        dB down
      </span>
      {edgeWords(band, side).map((before, index) => (
        <span key={index}>
          {before}
          <EdgeField {...props} index={index} />
        </span>
      ))}
    </span>
  );
}

/** The specification as an exam paper words it, with a field for each number. */
export function MaskSentence(): ReactNode {
  const { specification, fault } = useSpecification();
  const edit = useEditSpecification();
  // Edges cross on the way from one mask to another, and the wording must hold still meanwhile.
  const [band, setBand] = useState(bandOf(specification));
  const meant = bandOf(specification);
  if (meant !== band && (!fault || BANDS[meant].hasTwoEdges !== BANDS[band].hasTwoEdges))
    setBand(meant);

  return (
    <div className={styles.sentence}>
      <select
        aria-label="Band of the mask"
        value={band}
        onChange={({ target }) => {
          setBand(target.value as Band);
          edit((now, sampleRateHz) => withBand(now, target.value as Band, sampleRateHz));
        }}
      >
        {BAND_IDS.map((id) => (
          <option key={id} value={id}>
            {capitalised(BANDS[id].label)}
          </option>
        ))}
      </select>
      <Clause specification={specification} band={band} side="pass" />
      <Clause specification={specification} band={band} side="stop" />
    </div>
  );
}
