import type { ReactNode } from 'react';
import { StageList } from '../controls/StageList';
import { PresetSelect, SampleRateField, TypeSelect } from '../controls/design-controls';
import { MethodSelect } from '../controls/MethodSelect';
import { StageControls } from '../controls/StageControls';
import { Toolbar } from '../controls/Toolbar';
import { Warnings } from '../controls/Warnings';
import { Form } from '../equations/Form';
import { SectionSelect } from '../equations/SectionSelect';
import { ExportPanel } from '../export/ExportPanel';
import { CoefficientTable } from '../figures/CoefficientTable';
import { Measurements } from '../figures/Measurements';
import { ImportPanel } from '../import/ImportPanel';
import { PresentButton } from '../slides/buttons';
import { OnScreen } from '../store/OnScreen';
import { Boundary } from '../ui/Boundary';
import { ChapterLinks, type ChapterName } from './carry';
import styles from './Lab.module.css';
import { CascadeTable, SectionNote, UnderstoodFormula } from './notes';
import { LabDerivation, PrecisionPanel, RecordingPanel, StructuresPanel } from './panels';
import { RememberDesign } from './remember';
import { Screen } from './Screen';
import { Share } from './Share';
import { LAB_SLIDES } from './slides';
import { MaskButton } from './specification';
import { WholeFilter } from './WholeFilter';

function Panel({
  id,
  title,
  children,
}: {
  id: string;
  title: string;
  children: ReactNode;
}): ReactNode {
  return (
    <OnScreen as="section" id={id} className={styles.panel} aria-label={title}>
      <h2>{title}</h2>
      <Boundary>{children}</Boundary>
    </OnScreen>
  );
}

const SHORTCUTS = {
  coefficients: 'Coefficients',
  export: 'Export',
  import: 'Import',
  recording: 'Recording',
  precision: 'Precision',
  structures: 'Structures',
  derivation: 'Derivation',
  embed: 'Embed',
};

export function Lab({ chapters }: { chapters: readonly ChapterName[] }): ReactNode {
  return (
    <div className={styles.lab}>
      <h1 className="visually-hidden">Lab</h1>
      <RememberDesign />
      <div className={styles.side}>
        <div className={styles.setup}>
          <Toolbar>
            <PresentButton />
          </Toolbar>
          <PresetSelect />
          <SampleRateField />
          <StageList />
          <TypeSelect />
          <MethodSelect />
        </div>
        <div className={styles.sliders}>
          <StageControls />
        </div>
        <div className={styles.readings}>
          <div className={styles.understood}>
            <UnderstoodFormula />
          </div>
          <WholeFilter />
          <MaskButton />
          <Warnings />
          <h2>Measured</h2>
          <Boundary>
            <Measurements />
          </Boundary>
          <nav aria-label="Further down" className={styles.further}>
            {Object.entries(SHORTCUTS).map(([id, text]) => (
              <a key={id} href={`#${id}`}>
                {text}
              </a>
            ))}
          </nav>
        </div>
      </div>

      <OnScreen className={styles.screen}>
        <Screen />
      </OnScreen>

      <div className={styles.panels}>
        <div className={styles.difference}>
          <SectionNote />
          <Form of="difference" width={60} />
        </div>
        <Panel id="coefficients" title="Coefficients">
          <CascadeTable />
          <SectionSelect />
          <div className={styles.numbers}>
            <OnScreen>
              <CoefficientTable />
            </OnScreen>
            <div className={styles.forms}>
              <p>Six coefficients</p>
              <Form of="raw" />
              <p>Five, divided by a₀</p>
              <Form of="normalised" />
              <p>A gain and four</p>
              <Form of="monic" />
            </div>
          </div>
        </Panel>
        <Panel id="export" title="Export">
          <ExportPanel />
        </Panel>
        <Panel id="import" title="What filter is this?">
          <ImportPanel />
        </Panel>
        <Panel id="recording" title="Try it on a recording">
          <RecordingPanel />
        </Panel>
        <Panel id="precision" title="Finite precision">
          <PrecisionPanel />
        </Panel>
        <Panel id="structures" title="Structures">
          <StructuresPanel />
        </Panel>
        <Panel id="derivation" title="Derivation">
          <LabDerivation />
        </Panel>
        <Panel id="embed" title="Put a figure in your own page">
          <Share titles={Object.fromEntries(LAB_SLIDES.map(({ id, title }) => [id, title]))} />
        </Panel>
        <Panel id="chapters" title="Take this design to a chapter">
          <ChapterLinks chapters={chapters} />
        </Panel>
      </div>
    </div>
  );
}
