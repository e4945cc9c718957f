import type { WorkerState } from '../../messaging/address.js';

type Transitions<State extends string> = Readonly<Record<State, readonly State[]>>;

/** A worker keeps its id and name for life, through any number of processes. */
export const WORKER_TRANSITIONS: Transitions<WorkerState> = {
  /** Before its first process is ready. If that process fails, the worker is not restarted. */
  starting: ['ready', 'draining'],
  /** A process is serving. During a reload, a new one is starting or the old one is draining too. */
  ready: ['ready', 'restarting', 'draining'],
  /** Its process has crashed, and the next is waiting out the backoff or starting. */
  restarting: ['ready', 'restarting', 'draining'],
  /** Stopped for good or given up, and waiting for its processes, its children and `afterEach`. */
  draining: ['stopped'],
  stopped: [],
};

export type ProcessState = 'loading' | 'starting' | 'ready' | 'draining' | 'exited';

/** The states of one process of a worker. */
export const PROCESS_TRANSITIONS: Transitions<ProcessState> = {
  /** Forked, but not listening to the primary yet. */
  loading: ['starting', 'draining', 'exited'],
  /** Inside `start`. */
  starting: ['ready', 'draining', 'exited'],
  ready: ['draining', 'exited'],
  /** Finishing its work, and then inside `close()`. */
  draining: ['exited'],
  exited: [],
};

/** A state that changes only along the moves of its table. */
export class StateMachine<State extends string> {
  constructor(
    private readonly transitions: Transitions<State>,
    public state: State,
  ) {}

  /** False, and nothing changes, if the move isn't allowed: a worker's status may arrive after it was told to drain. */
  moveTo(next: State): boolean {
    if (!this.transitions[this.state].includes(next)) return false;
    this.state = next;
    return true;
  }
}
