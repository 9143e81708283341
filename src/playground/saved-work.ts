// Keeps the workbook in this browser's own database, which holds far more than localStorage does.
import type { IWorkbookData } from '@univerjs/core';
import type { UniverWorkbook } from '../hosts/univer/workbook';

const DATABASE = 'sscm-playground';
const STORE = 'work';
const KEY = 'latest';
const SETTLE_MILLISECONDS = 300;

interface Saved {
  readonly book: IWorkbookData;
  readonly activeSheet: string;
}

export type SaveState = 'unchanged' | 'saving' | 'saved' | 'refused';

function openDatabase(): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error!);
  });
}

export class SavedWork {
  state: SaveState = 'unchanged';
  private readonly database = openDatabase();
  private readonly listeners = new Set<() => void>();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private cleared = false;

  /** Nothing, where there is no saved work or the browser refuses storage. */
  async load(): Promise<Saved | undefined> {
    try {
      const saved = await this.transact('readonly', (store) => store.get(KEY) as IDBRequest<Saved | undefined>);
      if (saved) this.become('saved');
      return saved;
    } catch {
      this.become('refused');
      return undefined;
    }
  }

  /** Saves after each edit. A recalculation is no edit, so a second tab that is only looked at overwrites nothing. */
  follow(workbook: UniverWorkbook): void {
    const { book } = workbook;
    const save = async (): Promise<void> => {
      this.timer = undefined;
      if (this.cleared) return;
      const saved: Saved = { book: book.save(), activeSheet: book.getActiveSheet().getSheetName() };
      await this.transact('readwrite', (store) => store.put(saved, KEY));
      if (!this.timer) this.become('saved');
    };
    workbook.onEdit(() => {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => void save().catch(() => this.become('refused')), SETTLE_MILLISECONDS);
      this.become('saving');
    });
    addEventListener('beforeunload', (event) => this.state === 'saving' && !this.cleared && event.preventDefault());
  }

  async clear(): Promise<void> {
    this.cleared = true;
    if (await this.database.catch(() => undefined)) await this.transact('readwrite', (store) => store.clear());
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  private become(state: SaveState): void {
    this.state = state;
    this.listeners.forEach((listener) => listener());
  }

  private async transact<T>(mode: IDBTransactionMode, act: (store: IDBObjectStore) => IDBRequest<T>): Promise<T> {
    const transaction = (await this.database).transaction(STORE, mode);
    const request = act(transaction.objectStore(STORE));
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error!);
    });
  }
}
