import {
  createStore,
  errorMessage,
  focusMoves,
  forgetStep,
  forgetTyping,
  lastStep,
  offerUndo,
  remember,
  toast,
  type Undoable,
} from '@/components';
import {
  refresh,
  same,
  toAppError,
  unsaved,
  type AppError,
  type CommandName,
  type Edit,
} from '@/ipc';
import { compose, merge, reverse, type Change } from './merge';

const PAUSE_MS = 400;

/** How a kind of record is read and written. `T` is what the user edits, `V` what the store answers. */
export interface Source<T, V> {
  /** The command that `read` stands for, and what tells this record from others of its kind. */
  key: [CommandName, unknown?];
  read: (last: V | undefined) => Promise<V>;
  /** `made` is the change as the user made it, and `undone` the one that this edit takes back, if any. */
  write: (edit: Edit<T>, origin: { made: Change<T>; undone?: Change<T> }) => Promise<V>;
  draftOf: (stored: V) => T;
  /** Names a change for Undo: "the change to the default rule". */
  describe: (change: Change<T>, stored: V) => string;
  /** The reading commands whose answers an edit changes. All of them, unless given. */
  refreshes?: readonly CommandName[];
  /** A refused value gives way to the stored one. Otherwise it stays, for the user to mend. */
  dropsRefused?: boolean;
}

export type Changes<T> = Partial<T> | ((draft: T) => Partial<T>);

export interface RecordState<T, V> {
  /** The store's last answer. */
  stored: V;
  /** The stored record, with the edits on top that the store has not taken yet. */
  draft: T;
  status: 'idle' | 'saving' | 'saved' | 'failed';
  /** Why the store refused an edit. */
  error: AppError | null;
}

interface Pending<T> {
  change: Change<T>;
  step?: Undoable;
  undone?: Change<T>;
  sent?: boolean;
  refusal?: AppError;
}

/**
 * A stored record as the window edits it. An edit shows at once, goes on the undo stack, and is sent
 * on its own, so that one the store refuses holds up no other. Reads and writes run one at a time,
 * so no answer is older than the one before. It outlives its screen, and so do its edits.
 */
export class EditedRecord<T extends object, V = T> {
  readonly state = createStore<RecordState<T, V> | null>(null);
  #pending: Pending<T>[] = [];
  #queue: Promise<unknown> = Promise.resolve();
  #pause?: ReturnType<typeof setTimeout>;
  /** The step that further keystrokes in the same box extend. */
  #typing?: { step: Undoable & { change: Change<T> }; moves: number };
  /** The refusal of an edit that has been dropped. It shows until the next edit. */
  #dropped?: AppError;
  #screens = 0;
  #written = false;

  constructor(readonly source: Source<T, V>) {}

  /** Reads the record again. Edits that wait stay on top. */
  load(): Promise<V> {
    return this.#inTurn(async () => this.show(await this.source.read(this.state.get()?.stored)));
  }

  /** Takes an answer of the store as the record's state. */
  show(stored: V): V {
    for (const refused of this.#pending.filter(({ refusal }) => refusal)) {
      const others = this.#pending.filter((other) => other !== refused);
      const isTypedOver = same(this.#draft(stored, others), this.#draft(stored, this.#pending));
      if (isTypedOver) this.#pending = others;
    }
    const error = this.#pending.find(({ refusal }) => refusal)?.refusal ?? this.#dropped ?? null;
    const saving = this.#pending.some(({ refusal }) => !refusal);
    const settled = this.#written ? 'saved' : 'idle';
    if (this.#pending.length > 0) unsaved.add(this);
    else unsaved.delete(this);
    this.state.set({
      stored,
      draft: this.#draft(stored, this.#pending),
      status: error ? 'failed' : saving ? 'saving' : settled,
      error,
    });
    return stored;
  }

  /** A keystroke. It is saved when typing pauses, and a run of them in one box is one step to undo. */
  type = (changes: Changes<T>): void => {
    const change = this.#change(changes);
    if (!change) return;
    const step = this.#step(change);
    const run = this.#typing?.moves === focusMoves() ? this.#typing.step : undefined;
    const last = this.#pending.at(-1);
    const goesOn = run !== undefined && run === lastStep() && run.what === step.what;
    if (goesOn) {
      run.change = compose(run.change, change);
      forgetTyping();
    } else {
      this.#typing = { step, moves: focusMoves() };
      remember(step);
    }
    if (goesOn && last && !last.sent) last.change = compose(last.change, change);
    else this.#pending.push({ change });
    this.#showAgain();
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => this.#sendWaiting(), PAUSE_MS);
  };

  /** An edit that is saved at once. With `news`, a toast says so and offers to undo it. */
  set = (changes: Changes<T>, news?: string): void => {
    const change = this.#change(changes);
    if (!change) return;
    const step = this.#step(change);
    remember(step);
    if (news) offerUndo(news, step);
    this.#pending.push({ change, step });
    this.#showAgain();
    this.#sendWaiting();
  };

  /** An edit from a dialog, which shows a refusal itself: it then rejects, and leaves no trace. */
  async commit(changes: Changes<T>, news?: string): Promise<void> {
    if (!this.state.get()) await this.load();
    const change = this.#change(changes);
    if (!change) return;
    const step = { ...this.#step(change), instant: false };
    await this.attempt(change);
    remember(step);
    if (news) offerUndo(news, step);
  }

  /** Stores a change that is no step to undo. It rejects if the store refuses, and leaves no trace. */
  async attempt(change: Change<T>, undone?: Change<T>): Promise<void> {
    this.#dropped = undefined;
    this.#sendWaiting();
    const edit = { change, undone, sent: true };
    this.#pending.push(edit);
    this.#showAgain();
    await this.#inTurn(() =>
      this.#write(edit).catch((thrown) => {
        this.#drop([edit]);
        throw thrown;
      }),
    );
  }

  /** Runs a command that changes the record: after the edits made so far, and before any later one. */
  run(command: () => Promise<V>): Promise<V> {
    this.#sendWaiting({ again: true });
    return this.#inTurn(async () => {
      const { error } = this.#current();
      if (error) throw error;
      return this.show(await command());
    });
  }

  /** Settles with the record once it holds every edit made so far, and rejects if one is refused. */
  saved = (): Promise<V> => this.run(async () => this.#current().stored);

  async save(again: boolean): Promise<boolean> {
    this.#sendWaiting({ again });
    await this.#queue;
    return this.#current().error === null;
  }

  /** Gives up the edits that the store has refused. */
  discard = (): void => {
    this.#dropped = undefined;
    this.#drop(this.#pending.filter(({ refusal }) => refusal));
  };

  /** Notes that a screen shows the record, and with it any refusal. Returns what ends that. */
  watch(): () => void {
    this.#screens += 1;
    return () => {
      this.#screens -= 1;
      this.#written = false;
      this.#typing = undefined;
      if (!this.state.get()) return;
      this.#dropped = undefined;
      this.#showAgain();
      this.#sendWaiting();
      this.#reportUnseen();
    };
  }

  isShown(): boolean {
    return this.#screens > 0;
  }

  #current(): RecordState<T, V> {
    const state = this.state.get();
    if (!state) throw new Error('A record was edited before it was read.');
    return state;
  }

  #showAgain() {
    this.show(this.#current().stored);
  }

  #draft(stored: V, edits: Pending<T>[]): T {
    return edits.reduce((draft, { change }) => merge(change, draft), this.source.draftOf(stored));
  }

  #change(changes: Changes<T>): Change<T> | null {
    this.#dropped = undefined;
    const before = this.#current().draft;
    const after = { ...before, ...(typeof changes === 'function' ? changes(before) : changes) };
    return same(before, after) ? null : { before, after };
  }

  #step(change: Change<T>) {
    const step = {
      change,
      what: this.source.describe(change, this.#current().stored),
      instant: true,
      undo: (): Promise<void> => this.attempt(reverse(step.change), step.change),
    };
    return step;
  }

  #inTurn<R>(work: () => Promise<R>): Promise<R> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => undefined);
    return result;
  }

  #sendWaiting({ again = false } = {}) {
    clearTimeout(this.#pause);
    for (const edit of this.#pending.filter(({ sent, refusal }) => !sent || (again && refusal))) {
      edit.sent = true;
      edit.refusal = undefined;
      void this.#inTurn(() => this.#write(edit).catch((thrown) => this.#refuse(edit, thrown)));
    }
  }

  #refuse(edit: Pending<T>, thrown: unknown) {
    edit.refusal = toAppError(thrown);
    if (this.source.dropsRefused) {
      this.#dropped = edit.refusal;
      if (edit.step) forgetStep(edit.step);
      this.#drop([edit]);
    } else this.#showAgain();
    this.#reportUnseen();
  }

  async #write(edit: Pending<T>) {
    // Made anew on the stored record, so that it carries no value that the store has refused.
    let { stored } = this.#current();
    const before = this.source.draftOf(stored);
    const after = merge(edit.change, before);
    if (!same(before, after)) {
      const origin = { made: edit.change, undone: edit.undone };
      stored = await this.source.write({ before, after, cautious: false }, origin);
    }
    this.#pending = this.#pending.filter((other) => other !== edit);
    this.#written = this.#screens > 0;
    this.show(stored);
    void refresh(this.source.refreshes, { except: this.source.key[0] });
  }

  #drop(edits: Pending<T>[]) {
    this.#pending = this.#pending.filter((edit) => !edits.includes(edit));
    this.#showAgain();
  }

  #reportUnseen() {
    const { error } = this.#current();
    if (!error || this.#screens > 0) return;
    toast(`One change was not saved. ${errorMessage(error)}`, { tone: 'danger' });
    this.discard();
  }
}
