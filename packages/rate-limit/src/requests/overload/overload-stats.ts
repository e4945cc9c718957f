/** What this process has shed since it started. */
export interface OverloadStats {
  overloaded: boolean;
  /** The calls that were refused, by priority. In a dry run, those that would have been. */
  shed: { low: number; normal: number };
}
