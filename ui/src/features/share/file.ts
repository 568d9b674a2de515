import type { FileKind } from '@/ipc';

export const HAND_OVER_FILE: FileKind = { name: 'Hand-over files', extensions: ['desk'] };
