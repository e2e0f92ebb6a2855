import type { Design } from '../design/design';
import type { Specification } from '../design/specification/specification';

export interface ExportJob {
  readonly design: Design;
  /** The link that brings the design back. It goes into a comment. */
  readonly address: string;
  /** How the page shows its working, for the format that repeats it. */
  readonly working?: {
    readonly digits: number;
    readonly keepsNames: boolean;
    readonly hasClosedForm: boolean;
    readonly specification?: Specification;
  };
}

export interface Exported {
  readonly code: string;
  /** Each says how the format fails to hold the design, and what to do. */
  readonly warnings: readonly string[];
}

export type Writer = (job: ExportJob) => Exported;
