import { useState } from 'react';
import type { ImportRequest, ListPreview, ListSummary } from '@/ipc';
import { useList } from '@/shell';
import { replaceQuestion } from './ListQuestions';

const isNamed = (list: ListSummary, name: string) => list.name.toLowerCase() === name.toLowerCase();

function freeName(lists: ListSummary[], name: string): string {
  let number = 2;
  while (lists.some((list) => isNamed(list, `${name} (${number})`))) number++;
  return `${name} (${number})`;
}

/** The stored list that an import would replace, or the question of whether it should. */
export function useReplacement(
  request: ImportRequest,
  preview: ListPreview | undefined,
  change: (changes: Partial<ImportRequest>) => void,
) {
  const { lists } = useList();
  const [agreed, setAgreed] = useState<{ replace?: number; keep?: number }>({});
  const name = request.name?.trim();
  if (request.replaces !== null)
    return { replaced: lists.find(({ id }) => id === request.replaces) };

  const namesake = name ? lists.find((list) => isNamed(list, name)) : undefined;
  if (name && namesake) {
    if (agreed.replace === namesake.id) return { replaced: namesake };
    const question = replaceQuestion(namesake, 'already has this name', {
      replace: () => setAgreed({ replace: namesake.id }),
      keep: () => change({ name: freeName(lists, name) }),
    });
    return { question };
  }

  // Under a name of its own, even a file that was opened before would make a second list.
  const twin = preview?.twin ?? (name ? preview?.replaces : null);
  if (preview && twin && agreed.keep !== twin.id) {
    const question = replaceQuestion(twin, 'is for the same month and offers', {
      replace: () => change({ replaces: twin.id, name: name || preview.name }),
      keep: () => setAgreed({ keep: twin.id }),
    });
    return { question };
  }
  return { replaced: name ? undefined : (preview?.replaces ?? undefined) };
}
