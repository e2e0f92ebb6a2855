import { createContext, useContext, useMemo } from 'react';
import { useStore } from 'zustand';
import { derivationIdOf, isWorked, numbersOf, type Numbers } from '@/lib/derivation/scope';
import { filterOf, type Design } from '@/lib/design/design';
import { rawSectionsOf } from '@/lib/design/kinds';
import type { Stage } from '@/lib/design/stage';
import type { Filter } from '@/lib/filter/filter';
import { editedStage, sectionIndex } from '@/lib/link/link';
import type { SettingKey, Settings } from '@/lib/link/settings';
import type { Notebook, NotebookActions, NotebookState } from './store';

export const NotebookContext = createContext<Notebook | undefined>(undefined);

export function useNotebook(): Notebook {
  const notebook = useContext(NotebookContext);
  if (!notebook) throw new Error('This component needs a NotebookProvider above it.');
  return notebook;
}

export const useSelector = <T>(select: (state: NotebookState) => T): T =>
  useStore(useNotebook().store, select);

export const useActions = (): NotebookActions => useNotebook().actions;

export const useDesign = (): Design => useSelector(({ link }) => link.design);

export const useFilter = (): Filter => useSelector(({ link }) => filterOf(link.design));

export const useSampleRateHz = (): number => useSelector(({ link }) => link.design.sampleRateHz);

/** The stage that the controls edit. */
export const useStage = (): Stage => useSelector(({ link }) => editedStage(link));

/** One setting of that stage, for a control that need not follow the others. */
export const useStageValue = <Key extends keyof Stage>(key: Key): Stage[Key] =>
  useSelector(({ link }) => editedStage(link)[key]);

export const useSetting = <Key extends SettingKey>(key: Key): Settings[Key] =>
  useSelector(({ link }) => link.settings[key]);

/** Which section of the edited stage the equations show, and how many it has. */
export function useSectionChoice(): { index: number; count: number } {
  return {
    index: useSelector(({ link }) => sectionIndex(link)),
    count: useSelector(
      ({ link }) => rawSectionsOf(editedStage(link), link.design.sampleRateHz).length,
    ),
  };
}

/** The derivation of that section, if it has one. */
export const useDerivationId = (): string | undefined =>
  useSelector(({ link }) =>
    derivationIdOf(editedStage(link), link.design.sampleRateHz, sectionIndex(link)),
  );

/** Whether the steps of the edited stage are worked out in the browser. */
export const useIsWorked = (): boolean => useSelector(({ link }) => isWorked(editedStage(link)));

/** The values of the symbols in the equations. */
export function useNumbers(): Numbers {
  const stage = useStage();
  const sampleRateHz = useSampleRateHz();
  const { index } = useSectionChoice();
  return useMemo(() => numbersOf(stage, sampleRateHz, index), [stage, sampleRateHz, index]);
}

/** The frequency under the pointer, or else the one pinned in the link. */
export const useCursorHz = (): number | undefined =>
  useSelector(({ hoverHz, link }) => {
    const hz = hoverHz ?? link.settings['bode.cursor'];
    return hz !== undefined && hz <= link.design.sampleRateHz / 2 ? hz : undefined;
  });
